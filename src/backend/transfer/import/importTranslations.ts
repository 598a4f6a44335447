import type { Item } from '../../storage/tables';
import { recordOf, textOf } from '../format/values';
import type { ImportContext } from './ImportContext';

export async function importTranslations({ db, folder, notes }: ImportContext): Promise<void> {
  const find = (uid: unknown): Promise<Item | undefined> =>
    db.selectFrom('items').selectAll().where('uid', '=', textOf(uid)).executeTakeFirst();

  for await (const { value } of folder.entries('translations.json', 'list')) {
    const { canonical, translations } = recordOf(value);
    const others = Object.entries(recordOf(translations));
    const group_id = textOf(canonical) || textOf(others[0]?.[1]);
    for (const [language, uid] of [['', canonical] as const, ...others]) {
      const item = await find(uid);
      if (!item) {
        notes.add('dropped', 'Translations that are not in the export', textOf(uid));
        continue;
      }
      const added = await db
        .insertInto('translations')
        .values({ item_id: item.id, group_id, language: language || item.language })
        .onConflict((conflict) => conflict.doNothing())
        .returning('item_id')
        .executeTakeFirst();
      if (!added)
        notes.add('dropped', 'Translation links that repeat an item or a language', item.path);
    }
  }
}
