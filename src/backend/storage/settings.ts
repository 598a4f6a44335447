import type { Db } from './tables';

export async function readSetting<Value>(db: Db, name: string): Promise<Value | undefined> {
  const row = await db
    .selectFrom('settings')
    .select('value')
    .where('name', '=', name)
    .executeTakeFirst();
  return row && (JSON.parse(row.value) as Value);
}

export async function writeSetting(db: Db, name: string, data: unknown): Promise<void> {
  const value = JSON.stringify(data);
  await db
    .insertInto('settings')
    .values({ name, value })
    .onConflict((conflict) => conflict.column('name').doUpdateSet({ value }))
    .execute();
}
