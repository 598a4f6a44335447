import { sql } from 'kysely';
import type { FullText } from '../Storage';

export const fullText: FullText = {
  async create(db) {
    // Words arrive folded and split, so the tokenizer only has to find the spaces.
    await sql`create virtual table item_words
      using fts5(title, description, body, tokenize = 'ascii')`.execute(db);
    await sql`create trigger item_words_delete after delete on items
      begin delete from item_words where rowid = old.id; end`.execute(db);
  },

  async put(db, itemId, { title, description, body }) {
    await sql`insert or replace into item_words (rowid, title, description, body)
      values (cast(${itemId} as integer), ${title.join(' ')}, ${description.join(' ')},
        ${body.join(' ')})`.execute(db);
  },

  matches(words, only) {
    const query = words
      .map((word) => `${only ? `${only}:` : ''}"${word.replaceAll('"', '""')}"*`)
      .join(' ');
    // With an offset the search runs once. Merged into a join, it could run again for each item.
    return sql`(select rowid as item_id, bm25(item_words, 10, 4, 1) as rank
      from item_words where item_words match ${query} limit -1 offset 0)`;
  },
};
