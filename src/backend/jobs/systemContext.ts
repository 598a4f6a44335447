import type { Context, Site } from '../core/context';

/** Acts with every permission, for jobs and commands. No account can have this user's id. */
export function systemContext(site: Site): Context {
  return {
    site,
    db: site.storage.reader,
    user: {
      id: '(system)',
      fullname: 'System',
      principals: ['(system)'],
      roles: ['Anonymous', 'Authenticated', 'Manager'],
    },
    baseUrl: site.publicUrl ?? '',
  };
}
