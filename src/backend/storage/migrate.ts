import { SetupError } from './errors';
import type { Storage } from './Storage';
import type { Db } from './tables';

export type Migration = (db: Db, storage: Storage) => Promise<void>;

/** Runs those of an owner's migrations that have not run yet. A migration's number is its place in the list. */
export function migrate(storage: Storage, owner: string, migrations: Migration[]): Promise<void> {
  return storage.write(async (db) => {
    await db.schema
      .createTable('migrations')
      .ifNotExists()
      .addColumn('owner', 'text')
      .addColumn('version', 'integer')
      .addPrimaryKeyConstraint('migrations_key', ['owner', 'version'])
      .execute();
    const done = await db.selectFrom('migrations').selectAll().where('owner', '=', owner).execute();
    if (done.length > migrations.length) {
      throw new SetupError(
        `The database was written by a newer version of ${owner}. Upgrade to open it.`,
      );
    }
    for (const [index, migration] of migrations.entries()) {
      if (index < done.length) continue;
      await migration(db, storage);
      await db
        .insertInto('migrations')
        .values({ owner, version: index + 1 })
        .execute();
    }
  });
}
