import fs from 'node:fs';
import path from 'node:path';
import { isFile, quoinRoot, shown } from '../files';
import { reasonOf, UserError } from '../UserError';

/** Texts by their path in the new folder. */
export type Files = Record<string, string>;

export const asJson = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;

/** The files of `templates/<name>`, with each key of `words` replaced by its value. */
export function readTemplate(name: string, words: Record<string, string>): Files {
  const folder = path.join(quoinRoot, 'templates', name);
  const anyWord = new RegExp(Object.keys(words).join('|'), 'g');
  const files = fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => isFile(path.join(folder, file)))
    .map((file) => [
      // npm leaves .gitignore and .npmrc out of a package, so they are kept as _gitignore and _npmrc.
      file.replace(/^_/, '.'),
      fs
        .readFileSync(path.join(folder, file), 'utf8')
        .replace(anyWord, (word) => words[word] ?? word),
    ]);
  return Object.fromEntries(files);
}

export function checkVacant(folder: string): void {
  let names: string[];
  try {
    names = fs.readdirSync(folder);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') return;
    const reason = code === 'ENOTDIR' ? 'a file is in the way' : reasonOf(error);
    throw new UserError(`${shown(folder)} cannot be used: ${reason}. Choose another name.`);
  }
  if (names.length > 0) {
    throw new UserError(
      `The folder ${shown(folder)} is not empty, so nothing was written. Choose another name.`,
    );
  }
}

/** Fills a new or empty folder and then runs `finish`. If either fails, all is taken back. */
export async function fillFolder(
  folder: string,
  files: Files,
  finish: () => void | Promise<void>,
): Promise<void> {
  checkVacant(folder);
  let firstMade: string | undefined;
  try {
    firstMade = fs.mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw new UserError(`${shown(folder)} could not be made: ${reasonOf(error)}`);
  }
  try {
    for (const [name, text] of Object.entries(files)) {
      const file = path.join(folder, name);
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, text, { flag: 'wx' });
    }
    await finish();
  } catch (error) {
    const made = firstMade
      ? [firstMade]
      : fs.readdirSync(folder).map((name) => path.join(folder, name));
    for (const file of made) fs.rmSync(file, { recursive: true, force: true });
    throw new UserError(`${shown(folder)} could not be made: ${reasonOf(error)}`);
  }
}
