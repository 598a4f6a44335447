import type { Feature } from '../../core/Feature';
import { describeQuerystring } from './describe';
import { searchByGet, searchByPost } from './search';

const path = '@querystring-search';

export const querystring: Feature = {
  name: 'querystring',
  endpoints: [
    { method: 'GET', path: '@querystring', permission: 'view', handle: describeQuerystring },
    { method: 'GET', path, permission: 'view', handle: searchByGet },
    { method: 'POST', path, permission: 'view', transaction: false, handle: searchByPost },
  ],
};
