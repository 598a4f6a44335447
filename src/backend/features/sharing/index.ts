import type { Feature } from '../../core/Feature';
import { readSharing } from './read';
import { writeSharing } from './write';

export const sharing: Feature = {
  name: 'sharing',
  endpoints: [
    { method: 'GET', path: '@sharing', permission: 'share', handle: readSharing },
    { method: 'POST', path: '@sharing', permission: 'share', handle: writeSharing },
  ],
};
