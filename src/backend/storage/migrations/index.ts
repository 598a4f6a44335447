import type { Migration } from '../migrate';
import { createItems } from './001-items';
import { createFiles } from './002-files';
import { createAccess } from './003-access';
import { createJobs } from './004-jobs';
import { createAccounts } from './005-accounts';
import { createCounts } from './006-counts';

/** Append only: a released migration never changes. */
export const coreMigrations: Migration[] = [
  createItems,
  createFiles,
  createAccess,
  createJobs,
  createAccounts,
  createCounts,
];
