import type { Feature } from '../../core/Feature';
import { followAlias } from './follow';
import { readAliases } from './read';
import { forgetTakenPath, rememberOldPaths } from './remember';
import { createAliases } from './table';
import { addAliases, removeAliases } from './write';

export const aliases: Feature = {
  name: 'aliases',
  migrations: [createAliases],
  components: [{ name: 'aliases', permission: 'edit', read: readAliases }],
  endpoints: [
    { method: 'POST', path: '@aliases', permission: 'edit', handle: addAliases },
    { method: 'DELETE', path: '@aliases', permission: 'edit', handle: removeAliases },
  ],
  hooks: { afterSave: forgetTakenPath, afterMove: rememberOldPaths, onMissing: followAlias },
};
