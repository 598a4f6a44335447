import { createRequire } from 'node:module';
import path from 'node:path';
import { findSource, isFile, shown } from '../files';
import { readJsonObject } from '../readJson';
import { reasonOf, UserError } from '../UserError';

export type Environment = Record<string, string | undefined>;

/** One mention of an add-on, such as `"package:extraA,extraB"`. */
export interface Declaration {
  name: string;
  extras: string[];
  /** The file or variable that holds the mention, as messages name it. */
  askedBy: string;
}

const packageName = /^(@[\w-][\w.-]*\/)?[\w-][\w.-]*$/;
const identifier = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

function parseDeclaration(entry: unknown, askedBy: string): Declaration {
  const [head = '', ...tail] = typeof entry === 'string' ? entry.split(':') : [];
  const name = head.trim();
  const extras = tail
    .join(':')
    .split(',')
    .map((extra) => extra.trim())
    .filter(Boolean);
  if (!packageName.test(name) || !extras.every((extra) => identifier.test(extra))) {
    throw new UserError(
      `${askedBy} lists the add-on ${JSON.stringify(entry)}, which is not a package name. ` +
        'Write "package" or "package:extraA,extraB".',
    );
  }
  return { name, extras, askedBy };
}

export function parseDeclarations(list: unknown, askedBy: string): Declaration[] {
  if (list === undefined || list === null) return [];
  if (!Array.isArray(list)) {
    throw new UserError(`"addons" in ${askedBy} must be a list, such as ["my-addon"].`);
  }
  return list.map((entry) => parseDeclaration(entry, askedBy));
}

export function findConfigFile(root: string, env: Environment): string | undefined {
  for (const variable of ['VOLTOCONFIG', 'REGISTRYCONFIG']) {
    const value = env[variable];
    if (!value) continue;
    const file = path.resolve(root, value);
    if (isFile(file)) return file;
    throw new UserError(`${variable} names ${value}, which is not a file. Correct it or unset it.`);
  }
  return (
    findSource(path.join(root, 'registry.config')) ?? findSource(path.join(root, 'volto.config'))
  );
}

export function readConfigFile(file: string, key: 'addons' | 'theme'): unknown {
  try {
    const exported = createRequire(file)(file);
    return exported[key] ?? exported.default?.[key];
  } catch (error) {
    throw new UserError(`${shown(file)} could not be loaded: ${reasonOf(error)}`);
  }
}

export function projectDeclarations(root: string, env: Environment): Declaration[] {
  const manifest = path.join(root, 'package.json');
  if (!isFile(manifest)) {
    throw new UserError(`There is no package.json in ${root}. Run quoin in your project's folder.`);
  }
  const configFile = findConfigFile(root, env);
  const fromVariable = env.ADDONS?.split(';').filter((entry) => entry.trim());
  return [
    ...parseDeclarations(readJsonObject(manifest).addons, shown(manifest)),
    ...(configFile
      ? parseDeclarations(readConfigFile(configFile, 'addons'), shown(configFile))
      : []),
    ...parseDeclarations(fromVariable, 'the ADDONS variable'),
  ];
}
