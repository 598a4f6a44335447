import { siteWide } from '../../access/siteWide';
import type { Feature } from '../../core/Feature';
import { listGroups, readGroup } from './read';
import { addGroup, deleteGroup, updateGroup } from './write';

export const groups: Feature = {
  name: 'groups',
  endpoints: siteWide([
    { method: 'GET', path: '@groups', permission: 'manageUsers', handle: listGroups },
    { method: 'POST', path: '@groups', permission: 'manageUsers', handle: addGroup },
    { method: 'GET', path: '@groups/:id', permission: 'manageUsers', handle: readGroup },
    { method: 'PATCH', path: '@groups/:id', permission: 'manageUsers', handle: updateGroup },
    { method: 'DELETE', path: '@groups/:id', permission: 'manageUsers', handle: deleteGroup },
  ]),
};
