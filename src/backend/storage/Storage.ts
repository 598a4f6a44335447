import type { AliasableExpression, ColumnDefinitionBuilder, Expression } from 'kysely';
import type { Db } from './tables';

/** Words are already folded and split: see `searchWords`. */
export type IndexedWords = Record<'title' | 'description' | 'body', string[]>;

export interface FullText {
  create(db: Db): Promise<void>;
  /** An item's entry goes by itself when the item is deleted. */
  put(db: Db, itemId: number, words: IndexedWords): Promise<void>;
  /** The items that have a word starting with each of these. A lower rank is a better match. */
  matches(
    words: string[],
    only?: keyof IndexedWords,
  ): AliasableExpression<{ item_id: number; rank: number }>;
}

export interface ColumnTypes {
  /** An integer primary key that the engine counts up and never reuses. */
  serial: readonly [
    type: Expression<unknown>,
    build: (column: ColumnDefinitionBuilder) => ColumnDefinitionBuilder,
  ];
  /** Text that compares by code point, which ranges of paths rely on. */
  exactText: Expression<unknown>;
  bytes: Expression<unknown>;
}

/** All that differs between database engines. No other code may depend on the engine. */
export interface Storage {
  /** Reads what is committed. It cannot write. */
  reader: Db;
  /** One durable transaction. Only one runs at a time, across all processes. */
  write<Result>(work: (db: Db) => Promise<Result>): Promise<Result>;
  /** Reads the database as it is at one moment, however long that takes. It holds up no writer. */
  snapshot<Result>(work: (db: Db) => Promise<Result>): Promise<Result>;
  /** Writes a consistent copy to a new file, in the engine's own format. It holds up no writer. */
  copyTo(file: string): Promise<void>;
  fullText: FullText;
  columnTypes: ColumnTypes;
  /** Helps the engine choose among the indexes of `items`. Runs once, when they have been made. */
  tuneCatalog(db: Db): Promise<void>;
  /** Runs `statements`, which may name `old` and `new`, for each row that `event` concerns. */
  createTrigger(db: Db, name: string, event: string, statements: string): Promise<void>;
  close(): Promise<void>;
}
