import { sql } from 'kysely';
import { readSetting, writeSetting } from '../storage/settings';
import type { Db } from '../storage/tables';

const KEY = 'untouched';

/** Changes when an item is added, saved, moved, reordered, deleted, shared or given an alias. */
async function fingerprint(db: Db): Promise<string> {
  const { rows } = await sql`
    select count(*) as total, count(parent_id) as placed, max(modified) as latest,
      sum(revision) as saves, sum(id * (position + length(path) + inherits_roles)) as places,
      (select count(*) from local_roles) as shared, (select count(*) from aliases) as aliased
    from items`.execute(db);
  return JSON.stringify(rows);
}

export async function markUntouched(db: Db): Promise<void> {
  await writeSetting(db, KEY, await fingerprint(db));
}

/** Whether the content is still exactly what the first run made. */
export async function isUntouched(db: Db): Promise<boolean> {
  return (await readSetting(db, KEY)) === (await fingerprint(db));
}
