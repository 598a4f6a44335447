import { randomBytes } from 'node:crypto';
import { catalogColumns } from '../catalog/indexItem';
import type { Context } from '../core/context';
import type { Json, Save } from '../core/Feature';
import { badRequest } from '../http/errors';
import { filesOf } from '../media/StoredFile';
import { applyInput } from '../schema/applyInput';
import type { ContentType } from '../schema/ContentType';
import type { Item } from '../storage/tables';
import { nextPosition } from '../storage/tree';
import { chosenLayout } from './layout';
import { checkName, generateName } from './names';
import { checkFits } from './placement';
import { INITIAL_STATE, STATES } from './states';
import { saveFields } from './storedFields';

type Place = Pick<Item, 'parent_id' | 'name' | 'depth' | 'position' | 'audience'>;

/** Stores a new item whose fields and place have been checked. Its creator becomes its owner. */
export function insertItem(context: Context, save: Save, place: Place): Promise<Item> {
  const { db, user } = context;
  const now = new Date().toISOString();
  return saveFields(context, save, async () => {
    const item = await db
      .insertInto('items')
      .values({
        ...catalogColumns(save.type, save.fields),
        ...place,
        ...(save.type.workflow && {
          review_state: INITIAL_STATE,
          audience: STATES[INITIAL_STATE].audience,
        }),
        uid: randomBytes(16).toString('hex'),
        path: save.path,
        type: save.type.id,
        creator: user.id ?? '',
        created: now,
        modified: now,
        revision: 1,
      })
      .returningAll()
      .executeTakeFirstOrThrow();
    if (user.id)
      await db
        .insertInto('local_roles')
        .values({ item_id: item.id, principal: user.id, role: 'Owner' })
        .execute();
    return item;
  });
}

function typeToAdd(context: Context, parent: Item, id: unknown): ContentType {
  if (typeof id !== 'string' || !id) throw badRequest("Property '@type' is required");
  const type = context.site.types.get(id);
  if (!type) throw badRequest(`Invalid '@type' parameter. No content type with name '${id}' found`);
  checkFits(context, type, parent);
  return type;
}

export async function createItem(context: Context, parent: Item, input: Json): Promise<Item> {
  const { db, user } = context;
  const type = typeToAdd(context, parent, input['@type']);
  const { id, ...fields } = await applyInput(
    context,
    type,
    { creators: user.id ? [user.id] : [], ...chosenLayout(input) },
    input,
  );
  const filename = filesOf(type, fields).get(type.primaryField ?? '')?.filename;
  fields.title ??= filename;

  if (typeof id === 'string') await checkName(db, parent.path, id);
  const name =
    typeof id === 'string'
      ? id
      : await generateName(db, parent, filename ?? String(fields.title ?? type.id), !!filename);
  return insertItem(
    context,
    { type, path: `${parent.path}/${name}`, fields },
    {
      name,
      parent_id: parent.id,
      depth: parent.depth + 1,
      position: await nextPosition(db, parent),
      audience: parent.audience,
    },
  );
}
