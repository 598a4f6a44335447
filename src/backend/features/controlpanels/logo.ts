import { buffer } from 'node:stream/consumers';
import { invalidFields } from '../../http/errors';
import type { StoredImage } from '../../media/StoredFile';
import { storeUpload } from '../../media/storeUpload';
import { field } from '../../schema/fields';
import { InvalidValue } from '../../schema/InvalidValue';
import { dropUnusedFiles, readFile } from '../../storage/files';
import type { Db } from '../../storage/tables';

// Plone's control panels send and take a file as one string.
const ENCODED = /^filenameb64:([^;]*);datab64:/;
const purpose = 'site_logo';

export async function encodeLogo(db: Db, logo: StoredImage): Promise<string> {
  const bytes = await buffer(readFile(db, logo.fileId, 0, logo.size));
  const name = Buffer.from(logo.filename).toString('base64');
  return `filenameb64:${name};datab64:${bytes.toString('base64')}`;
}

async function storeLogo(db: Db, sent: unknown): Promise<StoredImage> {
  const head = typeof sent === 'string' && ENCODED.exec(sent);
  const upload = head && {
    filename: Buffer.from(head[1] ?? '', 'base64').toString(),
    data: head.input.slice(head[0].length),
    encoding: 'base64',
  };
  try {
    if (!upload) throw new InvalidValue('A logo is sent as filenameb64:<name>;datab64:<data>.');
    return (await storeUpload(db, field.image(''), upload, null)) as StoredImage;
  } catch (error) {
    if (!(error instanceof InvalidValue)) throw error;
    throw invalidFields([{ field: 'site_logo', message: error.message }]);
  }
}

/** Stores the new logo, if there is one, and drops the old. */
export async function replaceLogo(db: Db, sent: unknown): Promise<StoredImage | null> {
  const logo = sent === null || sent === '' ? null : await storeLogo(db, sent);
  const old = await db
    .deleteFrom('file_uses')
    .where('item_id', 'is', null)
    .where('purpose', '=', purpose)
    .returning('file_id')
    .execute();
  if (logo)
    await db
      .insertInto('file_uses')
      .values({ file_id: logo.fileId, item_id: null, purpose })
      .execute();
  await dropUnusedFiles(
    db,
    old.map((use) => use.file_id),
  );
  return logo;
}
