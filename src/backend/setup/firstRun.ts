import { randomBytes } from 'node:crypto';
import { ANONYMOUS, createUser, loadUser } from '../access/users';
import { insertItem } from '../content/createItem';
import type { Context, Site } from '../core/context';
import { typeOf } from '../schema/ContentType';
import { SITE_TYPE } from '../schema/coreTypes';
import { itemAt } from '../storage/tree';
import { addSampleSite } from './sample/addSampleSite';
import { pageOf } from './sample/blocks';
import { markUntouched } from './untouched';

export interface FirstRunOptions {
  /** Used on the first run only. If there is none, one is generated. */
  adminPassword?: string;
  /** Whether the first run adds the sample pages. It does by default. */
  sampleSite?: boolean;
}

/** Gives an empty database its administrator and root, all or nothing. Returns the password if it made one. */
export function firstRun(
  site: Site,
  { adminPassword, sampleSite = true }: FirstRunOptions,
): Promise<string | undefined> {
  return site.storage.write(async (db) => {
    if (await itemAt(db, '')) return undefined;
    const password = adminPassword || randomBytes(12).toString('base64url');
    await createUser(db, { id: 'admin', fullname: 'Administrator', password, roles: ['Manager'] });

    const context: Context = {
      site,
      db,
      user: (await loadUser(db, 'admin')) ?? ANONYMOUS,
      baseUrl: '',
    };
    const root = await insertItem(
      context,
      {
        type: typeOf(site.types, { type: SITE_TYPE }),
        path: '',
        fields: { title: 'Quoin', ...pageOf([]) },
      },
      { name: 'site', parent_id: null, depth: 0, position: 0, audience: 'public' },
    );
    if (sampleSite) await addSampleSite(context, root);
    await markUntouched(db);
    return adminPassword ? undefined : password;
  });
}
