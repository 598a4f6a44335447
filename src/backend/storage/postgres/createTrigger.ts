import { sql } from 'kysely';
import type { Storage } from '../Storage';

export const createTrigger: Storage['createTrigger'] = async (db, name, event, statements) => {
  const body = `begin ${statements} return coalesce(new, old); end`;
  await sql
    .raw(`create function ${name}() returns trigger language plpgsql as $$ ${body} $$`)
    .execute(db);
  await sql
    .raw(`create trigger ${name} ${event} for each row execute function ${name}()`)
    .execute(db);
};
