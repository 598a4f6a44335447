import { insertItem } from '../src/backend/content/createItem';
import type { Context, Site } from '../src/backend/core/context';
import { systemContext } from '../src/backend/jobs/systemContext';
import { typeOf } from '../src/backend/schema/ContentType';
import type { Item } from '../src/backend/storage/tables';
import { itemAt } from '../src/backend/storage/tree';

const SECTION_SIZE = 500;
const DAY_MS = 86_400_000;

// A fixed sequence, so that each run measures the same site.
let seed = 1;
const random = (below: number): number => (seed = (seed * 48271) % 2147483647) % below;
const words = (count: number): string =>
  Array.from({ length: count }, () => `w${random(5000)}x`).join(' ');
const daysAgo = (days: number): string => new Date(Date.now() - days * DAY_MS).toISOString();

async function add(
  context: Context,
  parent: Item,
  name: string,
  position: number,
  isFolder = false,
): Promise<Item> {
  const type = typeOf(context.site.types, {
    type: !isFolder && random(10) < 3 ? 'News Item' : 'Document',
  } as Item);
  const text = words(40);
  const fields = {
    title: words(3),
    description: words(8),
    subjects: [`tag${random(20)}`],
    effective: daysAgo(100 + random(3000)),
    expires: !isFolder && random(20) === 0 ? daysAgo(1 + random(90)) : null,
    blocks: {
      a: { '@type': 'slate', plaintext: text, value: [{ type: 'p', children: [{ text }] }] },
    },
    blocks_layout: { items: ['a'] },
  };
  const place = {
    name,
    position,
    parent_id: parent.id,
    depth: parent.depth + 1,
    audience: parent.audience,
  };
  const item = await insertItem(context, { type, path: `${parent.path}/${name}`, fields }, place);
  if (isFolder || random(10) < 8) {
    const published = { review_state: 'published', audience: 'public' } as const;
    await context.db.updateTable('items').set(published).where('id', '=', item.id).execute();
  }
  return item;
}

/** Adds `/<name>`, with `count` items in sections of 500. Four in five are published, one in 20 expired. */
export async function addArea(site: Site, name: string, count: number): Promise<void> {
  const write = <Result>(work: (context: Context) => Promise<Result>): Promise<Result> =>
    site.storage.write((db) => work({ ...systemContext(site), db }));
  const area = await write(async (context) =>
    add(context, (await itemAt(context.db, '')) as Item, name, 0, true),
  );
  for (let section = 0; section < count / SECTION_SIZE; section++) {
    await write(async (context) => {
      const folder = await add(context, area, `section-${section}`, section, true);
      for (let index = 1; index < SECTION_SIZE; index++)
        await add(context, folder, `item-${index}`, index, index === 1);
    });
  }
}
