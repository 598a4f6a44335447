import { sql } from 'kysely';
import type { Storage } from '../Storage';

export const createTrigger: Storage['createTrigger'] = async (db, name, event, statements) => {
  await sql.raw(`create trigger ${name} ${event} begin ${statements} end`).execute(db);
};
