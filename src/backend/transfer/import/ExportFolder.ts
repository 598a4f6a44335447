import { existsSync } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import { join, resolve, sep } from 'node:path';
import { METADATA_FILE } from '../format/constants';
import { readEntries } from '../format/readJson';
import type { Entry } from '../format/readJson';
import { TransferError } from '../TransferError';

/** The files of an export. Nothing outside the folder is read, whatever a path or a link says. */
export class ExportFolder {
  private constructor(readonly root: string) {}

  static async open(folder: string): Promise<ExportFolder> {
    if (existsSync(join(folder, METADATA_FILE))) return new ExportFolder(await realpath(folder));
    const found = await stat(folder).catch(() => undefined);
    if (!found) throw new TransferError(`There is no folder ${folder}.`);
    throw new TransferError(
      found.isDirectory()
        ? `${folder} is not a plone.exportimport folder: it has no ${METADATA_FILE}.`
        : `${folder} is not a folder. If it is an archive, unpack it first.`,
    );
  }

  /** The real path of a file that `namedBy` refers to. */
  async locate(base: string, name: string, namedBy: string): Promise<string> {
    const refuse = (fault: string): never => {
      throw new TransferError(`${namedBy} names the file "${name}", which ${fault}.`);
    };
    const inside = (file: string): string =>
      file.startsWith(this.root + sep) ? file : refuse('is outside the export');
    // Copying a folder between systems may change its separators and how its accents are spelled.
    const spellings = [
      name,
      name.normalize('NFC'),
      name.normalize('NFD'),
      name.replaceAll('\\', '/'),
    ];
    const found = spellings.map((each) => inside(resolve(this.root, base, each))).find(existsSync);
    const file = inside(await realpath(found ?? refuse('is missing')));
    return (await stat(file)).isFile() ? file : refuse('is not a regular file');
  }

  /** A file that the export does not have has no entries. */
  async *entries(name: string, shape: Parameters<typeof readEntries>[1]): AsyncGenerator<Entry> {
    if (!existsSync(join(this.root, name))) return;
    yield* readEntries(await this.locate('', name, 'The export'), shape);
  }
}
