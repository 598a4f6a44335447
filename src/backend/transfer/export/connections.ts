import type { Context } from '../../core/context';
import type { Json } from '../../core/Feature';
import type { Db } from '../../storage/tables';
import { valueText } from '../format/writeJson';
import { inPages } from '../inPages';
import { relationsOf } from './itemParts';
import { exportedUid, liveItems, SITE_PATH } from './liveItems';

export async function* relations(context: Context): AsyncGenerator<Json> {
  const items = liveItems(context.db);
  for await (const item of inPages(items.selectAll(), 'path')) {
    for (const [from_attribute, uid] of await relationsOf(context, item)) {
      const target = await items.select(['uid', 'path']).where('uid', '=', uid).executeTakeFirst();
      if (target)
        yield { from_attribute, from_uuid: exportedUid(item), to_uuid: exportedUid(target) };
    }
  }
}

export async function* redirects(db: Db): AsyncGenerator<[string, string[]]> {
  for await (const { path, item_id } of inPages(db.selectFrom('aliases').selectAll(), 'path')) {
    const target = await liveItems(db).select('path').where('id', '=', item_id).executeTakeFirst();
    if (target) yield [SITE_PATH + path, valueText(SITE_PATH + target.path)];
  }
}

export async function* translations(db: Db): AsyncGenerator<Json> {
  const groups = db.selectFrom('translations').select('group_id').distinct();
  for await (const { group_id } of inPages(groups, 'group_id')) {
    const members = await liveItems(db)
      .innerJoin('translations', 'item_id', 'items.id')
      .select(['uid', 'translations.language'])
      .where('group_id', '=', group_id)
      .orderBy('translations.language')
      .execute();
    const canonical = members.find(({ uid }) => uid === group_id) ?? members[0];
    const others = members.filter((member) => member !== canonical);
    if (others.length === 0) continue;
    yield {
      canonical: canonical?.uid,
      translations: Object.fromEntries(others.map(({ language, uid }) => [language, uid])),
    };
  }
}
