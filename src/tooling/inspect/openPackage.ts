import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { extract } from 'tar';
import { findAddon } from '../addons/locate';
import { isFile, namesIn } from '../files';
import { reasonOf, UserError } from '../UserError';

const MAX_UNPACKED_MB = 200;

const isPackage = (folder: string): boolean => isFile(path.join(folder, 'package.json'));

function unpack(file: string, into: string): string {
  let bytes = 0;
  const fits = (): boolean => bytes <= MAX_UNPACKED_MB * 1e6;
  try {
    extract({
      file,
      cwd: into,
      sync: true,
      strict: true,
      // No links, which could lead out of the folder.
      filter: (_name, entry) => {
        bytes += entry.size;
        return fits() && 'type' in entry && entry.type.endsWith('File');
      },
    });
  } catch (error) {
    throw new UserError(`${file} could not be read as a tarball: ${reasonOf(error)}`);
  }
  if (!fits()) throw new UserError(`${file} unpacks to more than ${MAX_UNPACKED_MB} MB.`);
  const folder = [into, ...namesIn(into).map((name) => path.join(into, name))].find(isPackage);
  if (!folder) throw new UserError(`${file} has no package.json. Make a tarball with "npm pack".`);
  return folder;
}

/** Calls `work` with the folder of a package that was given by name, by folder or as a tarball. */
export function withPackage<Result>(
  given: string,
  projectRoot: string,
  work: (folder: string) => Result,
): Result {
  if (isFile(given)) {
    const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'quoin-check-')));
    try {
      return work(unpack(given, scratch));
    } finally {
      fs.rmSync(scratch, { recursive: true, force: true });
    }
  }
  const isName = /^[@\w]/.test(given);
  const folder =
    (isName && findAddon(given, projectRoot, projectRoot)) || (given && isPackage(given) && given);
  if (folder) return work(fs.realpathSync(folder));
  throw new UserError(
    `${JSON.stringify(given)} is not an installed package, a folder with a package.json, or a tarball.` +
      (isName
        ? `\nTo check it without installing it, run "npm pack ${given}" and give that file.`
        : ''),
  );
}
