import type { ColumnDefinitionBuilder } from 'kysely';
import type { Db } from '../tables';

type Build = (column: ColumnDefinitionBuilder) => ColumnDefinitionBuilder;

export const required: Build = (column) => column.notNull();
export const key: Build = (column) => column.notNull().primaryKey();

/** The row goes when the row it names goes. */
export function belongsTo(target: string): Build {
  return (column) => column.notNull().references(target).onDelete('cascade');
}

export async function createIndex(db: Db, table: string, ...columns: string[]): Promise<void> {
  const name = [table, ...columns].join('_');
  await db.schema.createIndex(name).on(table).columns(columns).execute();
}
