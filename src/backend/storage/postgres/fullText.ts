import { sql } from 'kysely';
import type { FullText, IndexedWords } from '../Storage';

// PostgreSQL allows 2 kB for a word and 1 MB for a vector. A longer text takes several rows.
const WORD_LENGTH = 400;
const VECTOR_BYTES = 800_000;
// Further repeats of a word hardly change its rank.
const COUNTED_REPEATS = 20;

const WEIGHTS = { title: 'A', description: 'B', body: 'D' } as const;

function lexeme(word: string): string {
  const cut = word.length > WORD_LENGTH ? [...word].slice(0, WORD_LENGTH).join('') : word;
  return `'${cut.replace(/['\\]/g, '$&$&')}'`;
}

/** Written out here, since PostgreSQL's own parser would split the words anew. */
function vectorsOf(words: IndexedWords): string[] {
  const places = new Map<string, string[]>();
  for (const [field, weight] of Object.entries(WEIGHTS)) {
    for (const word of words[field as keyof IndexedWords]) {
      const found = places.get(word) ?? [];
      if (found.length < COUNTED_REPEATS) found.push(`${found.length + 1}${weight}`);
      places.set(word, found);
    }
  }
  const vectors = [''];
  let bytes = 0;
  for (const [word, found] of places) {
    const entry = `${lexeme(word)}:${found.join(',')} `;
    bytes += Buffer.byteLength(entry);
    const index = Math.floor(bytes / VECTOR_BYTES);
    vectors[index] = (vectors[index] ?? '') + entry;
  }
  return vectors;
}

export const fullText: FullText = {
  async create(db) {
    await sql`create table item_words (
        item_id bigint not null references items (id) on delete cascade,
        is_part boolean not null,
        words tsvector not null)`.execute(db);
    await sql`create index on item_words (item_id)`.execute(db);
    await sql`create index on item_words (item_id) where is_part`.execute(db);
    await sql`create index on item_words using gin (words)`.execute(db);
  },

  async put(db, itemId, words) {
    const vectors = vectorsOf(words);
    await sql`delete from item_words where item_id = ${itemId}`.execute(db);
    for (const vector of vectors) {
      await sql`insert into item_words
        values (${itemId}, ${sql.lit(vectors.length > 1)}, ${vector}::tsvector)`.execute(db);
    }
  },

  matches(words, only) {
    const prefixes = words.map((word) => `${lexeme(word)}:*${only ? WEIGHTS[only] : ''}`);
    // Ranked with "or": with "and", PostgreSQL would rank by the distance between the words.
    const rank = sql`-ts_rank('{0.1, 0, 0.4, 1}', words, ${prefixes.join(' | ')}::tsquery, 1)`;
    const inSomePart = prefixes.map((prefix) => sql`bool_or(words @@ ${prefix}::tsquery)`);
    return sql`(select item_id, ${rank} as rank from item_words
        where not is_part and words @@ ${prefixes.join(' & ')}::tsquery
      union all select item_id, sum(${rank}) from item_words
        where is_part group by item_id having ${sql.join(inSomePart, sql` and `)})`;
  },
};
