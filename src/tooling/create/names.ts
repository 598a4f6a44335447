import { isBuiltin } from 'node:module';
import anyAscii from 'any-ascii';
import { UserError } from '../UserError';

const longestName = 214;
const part = '[a-z0-9][a-z0-9._-]*';
const packageName = new RegExp(`^(@${part}/)?${part}(?<!\\.)$`);
// The build gives these a meaning of its own.
const reserved = /^(quoin-(cms|generated|theme)|node_modules)$|^@(plone|root|package)\//;

const wordsOf = (text: string): string[] =>
  anyAscii(text)
    .toLowerCase()
    .match(/[a-z0-9]+/g) ?? [];
const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** A folder may be called anything, but `name` in its package.json may not. */
export function siteName(folderName: string): string {
  const name = wordsOf(folderName).join('-').slice(0, longestName);
  return name && !reserved.test(name) ? name : 'site';
}

export function checkAddonName(name: string): void {
  if (name.length > longestName) {
    throw new UserError(`A package's name has at most ${longestName} characters.`);
  }
  if (!packageName.test(name)) {
    throw new UserError(
      `${JSON.stringify(name)} is not a package name. Use small letters, digits and hyphens, ` +
        'as in "tide-table" or "@harbour/tide-table".',
    );
  }
  if (reserved.test(name) || isBuiltin(name)) {
    const owner = isBuiltin(name) ? 'Node' : 'Quoin';
    throw new UserError(`"${name}" already means something to ${owner}. Choose another name.`);
  }
}

/** What stands in for the template's words. The scope keeps ids and classes apart. */
export function addonWords(name: string): Record<string, string> {
  const [first, ...rest] = wordsOf(name);
  return {
    'note-my-addon': `note-${wordsOf(name).join('-')}`,
    'my-addon': name,
    myAddon: first + rest.map(capitalised).join(''),
    'My addon': capitalised(wordsOf(name.replace(/^@.*\//, '')).join(' ')),
  };
}
