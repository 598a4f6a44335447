import { SITE_TYPE } from '../../schema/coreTypes';
import { isLanguage } from '../../schema/languages';
import { DEFAULT_LANGUAGE, LINK_RELATION, METADATA_FILE } from '../format/constants';
import { readObject } from '../format/readJson';
import { isBlank, recordOf, textOf } from '../format/values';
import { TransferError } from '../TransferError';
import type { ImportContext } from './ImportContext';
import { placeOf } from './placeOf';
import { ownUid, stagedPath, staging } from './staging';

export interface Survey {
  total: number;
  /** The site's path in Zope, with which redirects start. */
  sitePath?: string;
  /** The default language, if a language root folder gives it away. */
  language?: string;
}

async function stageItem(context: ImportContext, name: unknown, survey: Survey): Promise<void> {
  const file = await context.folder.locate('content', textOf(name), METADATA_FILE);
  const data = await readObject(file);
  const path = placeOf(data, file);
  const uid = ownUid(context, textOf(data.UID));
  const db = staging(context.db);
  const other = await db
    .selectFrom('import_items')
    .selectAll()
    .where((eb) => eb('path', '=', path).or('uid', '=', uid))
    .executeTakeFirst();
  if (other) {
    const what = other.path === path ? `path ${path || '/'}` : `UID ${uid}`;
    throw new TransferError(`${other.file} and ${file} have the same ${what}.`);
  }
  await db.insertInto('import_items').values({ path, uid, file }).execute();

  if (data['@type'] === SITE_TYPE) survey.sitePath = textOf(data['@id']);
  if (data['@type'] === 'LRF' && data.language === DEFAULT_LANGUAGE && isLanguage(data.id)) {
    survey.language = textOf(data.id);
  }
  context.progress('Checking', ++survey.total);
}

/** Reads the export once, to learn each item's place and what the other files say about it. */
export async function surveyExport(context: ImportContext): Promise<Survey> {
  const { db, folder, notes } = context;
  const survey: Survey = { total: 0 };
  let place = 0;
  const stageFact = (uid: string, kind: string, value: unknown): Promise<unknown> =>
    staging(db)
      .insertInto('import_facts')
      .values({ uid: ownUid(context, uid), kind, place: place++, value: JSON.stringify(value) })
      .execute();
  const stageRelation = async (relation: unknown): Promise<void> => {
    const { from_attribute: name, from_uuid: from, to_uuid: to } = recordOf(relation);
    // These follow from the links in blocks and texts.
    if (name === LINK_RELATION) return;
    const [source, target] = [from, to].map((uid) => ownUid(context, textOf(uid))) as [
      string,
      string,
    ];
    const ends = [await stagedPath(db, source), await stagedPath(db, target)];
    if (textOf(name) && !ends.includes(undefined))
      await stageFact(source, 'relation', [name, target]);
    else
      notes.add(
        'dropped',
        'Relations with a missing end',
        `${textOf(name)} from ${ends[0] ?? source}`,
      );
  };

  let hasRelations = false;
  for await (const { section, key, value } of folder.entries(METADATA_FILE, 'sections')) {
    if (section === '_data_files_') await stageItem(context, value, survey);
    else if (section === 'relations') hasRelations = true;
    else if (['ordering', 'local_roles', 'default_page', 'local_permissions'].includes(section)) {
      if (value === 0 || !isBlank(value)) await stageFact(key, section, value);
    } else if (section !== '_blob_files_') notes.add('dropped', `Metadata "${section}"`, key);
  }
  if (survey.total === 0) throw new TransferError(`${METADATA_FILE} lists no "_data_files_".`);

  for await (const { value } of folder.entries('relations.json', 'list'))
    await stageRelation(value);
  if (hasRelations) {
    for await (const { section, value } of folder.entries(METADATA_FILE, 'sections')) {
      if (section === 'relations') await stageRelation(value);
    }
  }
  return survey;
}
