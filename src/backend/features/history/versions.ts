import { isSameValue } from '../../../document/operations/isSameValue';
import type { Context, RequestContext } from '../../core/context';
import type { Save } from '../../core/Feature';
import { requestOf } from '../../core/requestOf';
import { badRequest, HttpError } from '../../http/errors';
import { filesOf } from '../../media/StoredFile';
import type { ContentType, Fields } from '../../schema/ContentType';
import { setFileUses } from '../../storage/files';
import type { Migration } from '../../storage/migrate';
import { belongsTo, required } from '../../storage/migrations/columns';
import type { Item } from '../../storage/tables';

const KEPT_VERSIONS = 100;
const MAX_NOTE_LENGTH = 10_000;

interface Version {
  item_id: number;
  version: number;
  actor: string;
  comments: string | null;
  time: string;
}

declare module '../../storage/tables' {
  interface Tables {
    versions: Version & { data: string };
  }
}

export const createVersions: Migration = async (db, { columnTypes }) => {
  await db.schema
    .createTable('versions')
    .addColumn('item_id', 'integer', belongsTo('items.id'))
    .addColumn('version', 'integer', required)
    .addColumn('actor', 'text', required)
    .addColumn('comments', 'text')
    .addColumn('time', columnTypes.exactText, required)
    .addColumn('data', 'text', required)
    .addPrimaryKeyConstraint('versions_key', ['item_id', 'version'])
    .execute();
};

function noteOf(context: Context): string | null {
  const note = requestOf(context)?.body.changeNote ?? '';
  if (typeof note !== 'string' || note.includes('\0') || note.length > MAX_NOTE_LENGTH) {
    throw badRequest(`changeNote must be text of at most ${MAX_NOTE_LENGTH} characters.`);
  }
  return note || null;
}

async function store(
  { db }: Context,
  type: ContentType,
  fields: Fields,
  row: Version,
): Promise<void> {
  const { item_id, version } = row;
  await db
    .insertInto('versions')
    .values({ ...row, data: JSON.stringify(fields) })
    .execute();
  const files = [...filesOf(type, fields).values()].map(({ fileId }) => fileId);
  if (files.length > 0) await setFileUses(db, item_id, `version ${version}`, files);

  const dropped = version - KEPT_VERSIONS;
  if (dropped < 0) return;
  await db
    .deleteFrom('versions')
    .where('item_id', '=', item_id)
    .where('version', '=', dropped)
    .execute();
  await setFileUses(db, item_id, `version ${dropped}`, []);
}

/** The effective date that publishing fills in is no edit. */
function isUnchanged({ fields, previous, path }: Save): boolean {
  if (previous?.item.path !== path) return false;
  const effective = previous.fields.effective ?? fields.effective;
  return isSameValue(fields, { ...previous.fields, effective });
}

export async function recordVersion(context: Context, item: Item, save: Save): Promise<void> {
  const note = noteOf(context);
  if (!note && isUnchanged(save)) return;
  const last = await context.db
    .selectFrom('versions')
    .select('version')
    .where('item_id', '=', item.id)
    .orderBy('version', 'desc')
    .limit(1)
    .executeTakeFirst();
  await store(context, save.type, save.fields, {
    item_id: item.id,
    version: last ? last.version + 1 : 0,
    actor: save.previous ? (context.user.id ?? '') : item.creator,
    comments: note ?? (save.previous ? null : 'Initial version'),
    time: item.modified,
  });
}

export async function fieldsAt({ db, item }: RequestContext, version: unknown): Promise<Fields> {
  const row =
    /^\d{1,9}$/.test(String(version)) &&
    (await db
      .selectFrom('versions')
      .select('data')
      .where('item_id', '=', item.id)
      .where('version', '=', Number(version))
      .executeTakeFirst());
  if (!row) throw new HttpError(404, 'NotFound', `The item has no version ${String(version)}.`);
  return JSON.parse(row.data) as Fields;
}
