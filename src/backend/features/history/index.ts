import type { Endpoint, Feature } from '../../core/Feature';
import { json } from '../../http/replies';
import { listHistory } from './list';
import { readVersion, sendOldFile } from './readVersion';
import { revert } from './revert';
import { createVersions, recordVersion } from './versions';

function reading(path: string, handle: Endpoint['handle']): Endpoint {
  return { method: 'GET', path, permission: 'viewHistory', handle };
}

export const history: Feature = {
  name: 'history',
  migrations: [createVersions],
  endpoints: [
    reading('@history', async (context) => json(await listHistory(context))),
    reading('@history/:version', readVersion),
    reading('@history/:version/@@download/:field', sendOldFile),
    reading('@history/:version/@@images/:name', sendOldFile),
    { method: 'PATCH', path: '@history', permission: 'edit', handle: revert },
  ],
  hooks: {
    async beforeSave(_context, { fields }) {
      // A note belongs to one version, also where a type has a field for it.
      delete fields.changeNote;
    },
    afterSave: recordVersion,
    async onRead(_context, { revision }, fields) {
      Object.assign(fields, {
        revision,
        version: 'current',
        versioning_enabled: true,
        changeNote: '',
      });
    },
  },
};
