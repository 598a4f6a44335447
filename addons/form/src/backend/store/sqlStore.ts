import { sql } from 'quoin-cms/backend';
import type { AnswerCellRecord, AnswerSelection, AnswerStore } from './AnswerStore';

const BATCH_SIZE = 200;

function matching({ page, block, id, before }: AnswerSelection): ReturnType<typeof sql<boolean>> {
  const tests = [sql`page = ${page}`];
  if (block !== undefined) tests.push(sql`block = ${block}`);
  if (id !== undefined) tests.push(sql`id = ${/^\d{1,9}$/.test(id) ? Number(id) : -1}`);
  if (before !== undefined) tests.push(sql`${sql.ref('date')} < ${before}`);
  return sql<boolean>`${sql.join(tests, sql` and `)}`;
}

/** Answers in the site's own database. */
export const sqlStore: AnswerStore = {
  async add({ db }, { keepDays, cells, ...answer }, files) {
    const { id } = await db
      .insertInto('form_answers')
      .values({ ...answer, keep_days: keepDays, cells: JSON.stringify(cells) })
      .returning('id')
      .executeTakeFirstOrThrow();
    for (const [field, bytes] of files) {
      await db.insertInto('form_files').values({ answer: id, field, bytes }).execute();
    }
  },

  async *list({ db }, selection, skip) {
    const batch = db
      .selectFrom('form_answers')
      .selectAll()
      .where(matching(selection))
      .orderBy('id', 'desc')
      .limit(BATCH_SIZE);
    let rows = await batch.offset(skip).execute();
    while (rows.length > 0) {
      for (const { keep_days, cells, ...row } of rows) {
        yield { ...row, keepDays: keep_days, cells: JSON.parse(cells) as AnswerCellRecord[] };
      }
      // By id, so that answers which arrive meanwhile shift nothing.
      const last = rows[BATCH_SIZE - 1];
      rows = last ? await batch.where('id', '<', last.id).execute() : [];
    }
  },

  async count({ db }, selection) {
    const { total } = await db
      .selectFrom('form_answers')
      .select(({ fn }) => fn.countAll().as('total'))
      .where(matching(selection))
      .executeTakeFirstOrThrow();
    return Number(total);
  },

  async remove({ db }, selection) {
    await db.deleteFrom('form_answers').where(matching(selection)).execute();
  },

  async file({ db }, answer, field) {
    const row = await db
      .selectFrom('form_files')
      .select('bytes')
      .where('answer', '=', Number(answer.id))
      .where('field', '=', field)
      .executeTakeFirst();
    return row && Buffer.from(row.bytes);
  },

  forms({ db }, page) {
    const all = db.selectFrom('form_answers').select(['page', 'block']).distinct();
    return (page === undefined ? all : all.where('page', '=', page)).execute();
  },
};
