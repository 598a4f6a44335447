import fs from 'node:fs';
import path from 'node:path';

export const quoinRoot = path.resolve(__dirname, '../..');

export const sourceExtensions = ['.js', '.jsx', '.ts', '.tsx', '.mjs', '.cjs'];

export function isFile(file: string): boolean {
  return fs.existsSync(file) && fs.statSync(file).isFile();
}

export function isInside(folder: string, file: string): boolean {
  return file === folder || file.startsWith(folder + path.sep);
}

/** The file that an import of `stem` would mean, folders apart. */
export function findSource(stem: string): string | undefined {
  return sourceExtensions.map((extension) => stem + extension).find(isFile);
}

/** The names in a folder, sorted. None if there is no such folder. */
export function namesIn(folder: string): string[] {
  const exists = fs.existsSync(folder) && fs.statSync(folder).isDirectory();
  return exists ? fs.readdirSync(folder).sort() : [];
}

export function withAncestors(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...withAncestors(parent)];
}

/** A path as messages show it. */
export function shown(file: string): string {
  return path.relative(process.cwd(), file) || '.';
}

/** Replaces a file in one step, so that nobody reads half of it. False if it was up to date. */
export function writeIfChanged(file: string, text: string): boolean {
  if (isFile(file) && fs.readFileSync(file).equals(Buffer.from(text))) return false;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  const draft = `${file}.${process.pid}.tmp`;
  fs.writeFileSync(draft, text);
  fs.renameSync(draft, file);
  return true;
}
