import { mkdir, mkdtemp, open, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Storage } from '../storage/Storage';
import { requireSite } from './requireSite';
import { TransferError } from './TransferError';

async function checkTarget(file: string, overwrite: boolean): Promise<void> {
  const found = await stat(file).catch(() => undefined);
  if (found && !found.isFile())
    throw new TransferError(`${file} is not a file. Name the file to write.`);
  if (found && !overwrite)
    throw new TransferError(`${file} exists. Choose another name, or add --overwrite.`);
  if (await stat(`${file}-wal`).catch(() => undefined)) {
    throw new TransferError(
      `${file} is a database in use: it has a -wal file. Choose another name.`,
    );
  }
}

/** The file appears only when it is whole and on disk. Returns its size. */
export async function backUp(storage: Storage, file: string, overwrite = false): Promise<number> {
  await requireSite(storage);
  await checkTarget(file, overwrite);
  await mkdir(dirname(file), { recursive: true });
  const scratch = await mkdtemp(join(dirname(file), '.unfinished-'));
  const draft = join(scratch, 'backup');
  try {
    await storage.copyTo(draft);
    const handle = await open(draft, 'r+');
    // It holds password hashes and the token secret.
    await handle
      .chmod(0o600)
      .then(() => handle.sync())
      .finally(() => handle.close());
    await checkTarget(file, overwrite);
    await rename(draft, file);
    return (await stat(file)).size;
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}
