import { sql } from 'kysely';
import { HttpError } from '../../http/errors';
import { SITE_TYPE } from '../../schema/coreTypes';
import { TooLongToIndex } from '../../storage/errors';
import { DEFAULT_LANGUAGE } from '../format/constants';
import { readObject } from '../format/readJson';
import { inPages } from '../inPages';
import { TransferError } from '../TransferError';
import type { ImportContext } from './ImportContext';
import { importItem } from './importItem';
import { noteLinks } from './noteLinks';
import { staging } from './staging';
import type { Survey } from './surveyExport';

/** Plone's positions may have gaps and ties, and ours count from zero in each folder. */
async function renumber({ db }: ImportContext): Promise<void> {
  await sql`
    update items set position = ranked.place
    from (
      select id, row_number() over (partition by parent_id order by position, path) - 1 as place
      from items
    ) as ranked
    where ranked.id = items.id and ranked.place <> items.position`.execute(db);
}

export async function importContent(
  given: ImportContext,
  { total, sitePath }: Survey,
  language: string,
): Promise<void> {
  // An export holds values as they are stored, and `beforeSave` is for what a client sends.
  const hooks = given.site.hooks.map((each) => ({ ...each, beforeSave: undefined }));
  const context = { ...given, site: { ...given.site, hooks } };
  if (sitePath === undefined) {
    const root = { file: '', path: '', uid: context.rootUid };
    await importItem(context, root, { '@type': SITE_TYPE, title: 'Home', language });
    context.notes.add('check', 'The export has no site root, so the home page is empty', '');
  }

  let done = 0;
  // In order of path, each item comes after its parent.
  for await (const staged of inPages(
    staging(context.db).selectFrom('import_items').selectAll(),
    'path',
  )) {
    const data = await readObject(staged.file);
    if (data.language === DEFAULT_LANGUAGE) data.language = language;
    await importItem(context, staged, data).catch((error: unknown) => {
      const isRefusal = error instanceof HttpError || error instanceof TooLongToIndex;
      throw isRefusal ? new TransferError(`${staged.file}: ${error.message}`) : error;
    });
    await noteLinks(context, staged.path, data, sitePath);
    context.progress('Importing', ++done, total);
  }
  await renumber(context);
}
