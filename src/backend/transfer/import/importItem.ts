import { catalogColumns } from '../../catalog/indexItem';
import { checkName } from '../../content/names';
import { STATES } from '../../content/states';
import { saveFields } from '../../content/storedFields';
import type { Json, Save } from '../../core/Feature';
import { sanitizeBlocks } from '../../features/content/sanitizeBlocks';
import { HttpError } from '../../http/errors';
import { typeOf } from '../../schema/ContentType';
import { parseDate } from '../../schema/dates';
import { setFileUses } from '../../storage/files';
import type { Item } from '../../storage/tables';
import { now } from '../../storage/times';
import { itemAt, nextPosition } from '../../storage/tree';
import { isBlank, recordOf, textOf, textsOf } from '../format/values';
import { TransferError } from '../TransferError';
import type { ImportContext } from './ImportContext';
import { factsOf } from './staging';
import type { Facts } from './staging';
import { takeFields } from './takeFields';
import type { Source } from './takeFields';
import { takeLocalRoles } from './takeLocalRoles';
import { stateOf, takeHistory } from './takeWorkflow';

type Place = Pick<Item, 'parent_id' | 'name' | 'depth' | 'position' | 'audience'>;

const ROOT: Place = { parent_id: null, name: 'site', depth: 0, position: 0, audience: 'public' };
// Items that the export does not order come after those that it does.
const UNORDERED = 2 ** 30;

async function placeIn({ db, notes }: ImportContext, source: Source, facts: Facts): Promise<Place> {
  const cut = source.path.lastIndexOf('/');
  const [above, name] = [source.path.slice(0, cut), source.path.slice(cut + 1)];
  const parent = await itemAt(db, above);
  if (!parent) {
    throw new TransferError(`${source.file}: the parent of ${source.path} is not in the export.`);
  }
  await checkName(db, above, name).catch((error: unknown) => {
    if (!(error instanceof HttpError)) throw error;
    notes.add('check', 'Reserved or unusual short names, which a route may hide', source.path);
  });
  const [ordered] = facts('ordering');
  const position = Number.isSafeInteger(ordered)
    ? (ordered as number)
    : Math.max(UNORDERED, await nextPosition(db, parent));
  return {
    parent_id: parent.id,
    name,
    depth: parent.depth + 1,
    position,
    audience: parent.audience,
  };
}

function dateOf(
  { notes }: ImportContext,
  { data, path }: Source,
  name: string,
): string | undefined {
  const date = parseDate(textOf(data[name]));
  if (!date && !isBlank(data[name])) notes.add('dropped', `Invalid "${name}"`, path);
  return date;
}

/** The only change to block data: visitors' browsers would run what an `html` block holds. */
async function sanitize(context: ImportContext, save: Save): Promise<void> {
  const before = JSON.stringify(save.fields.blocks);
  await sanitizeBlocks(context, save);
  if (JSON.stringify(save.fields.blocks) === before) return;
  context.notes.add('check', 'HTML blocks were sanitised', save.path);
}

export async function importItem(
  context: ImportContext,
  { file, path, uid }: { file: string; path: string; uid: string },
  data: Json,
): Promise<void> {
  const { db, site, notes } = context;
  const facts = await factsOf(db, uid);
  const type = typeOf(site.types, { type: textOf(data['@type']) });
  if (!site.types.has(type.id))
    notes.add('check', `No add-on declares the type "${type.id}"`, path);
  if (facts('default_page').length > 0) notes.add('dropped', 'Default pages of folders', path);
  for (const permissions of facts('local_permissions').map(recordOf)) {
    const warning = 'View' in permissions ? ', "View" among them (check who may see it)' : '';
    notes.add('dropped', `Zope permissions${warning}`, path);
  }

  const source = { file, path, type, data, relations: facts('relation') as Source['relations'] };
  const place = path ? await placeIn(context, source, facts) : ROOT;
  const { fields, leftovers } = await takeFields(context, source);
  const save = { type, path, fields };
  await sanitize(context, save);

  const state = stateOf(context, data, path);
  const sharing = recordOf(facts('local_roles')[0]);
  const created = dateOf(context, source, 'created') ?? now();
  const item = await saveFields(context, save, () =>
    db
      .insertInto('items')
      .values({
        ...catalogColumns(type, fields),
        ...place,
        ...(state && { review_state: state, audience: STATES[state].audience }),
        uid,
        path,
        type: type.id,
        inherits_roles: sharing.block ? 0 : 1,
        creator: textsOf(data.creators)[0] ?? '',
        created,
        modified: dateOf(context, source, 'modified') ?? created,
        revision: 1,
      })
      .returningAll()
      .executeTakeFirstOrThrow(),
  );
  await takeHistory(context, item, data);
  await takeLocalRoles(context, item, sharing.local_roles);
  if (Object.values(leftovers).every(isBlank)) return;
  await db
    .insertInto('leftovers')
    .values({ item_id: item.id, data: JSON.stringify(leftovers) })
    .execute();
  const fileIds = Object.values(leftovers.files).map(({ fileId }) => fileId);
  await setFileUses(db, item.id, 'leftovers', fileIds);
}
