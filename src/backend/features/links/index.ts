import { visibleItems } from '../../access/visibility';
import type { Feature, Hooks } from '../../core/Feature';
import { redirectTo } from '../aliases/follow';
import { resolveLinks } from './resolve';
import { storeByUid } from './store';
import { targetsByUid } from './targets';

const followUid: Hooks['onMissing'] = async (context, path, request) => {
  const target = (await targetsByUid(visibleItems(context), [path])).get(path);
  return target && redirectTo(context, { path: target.item.path + target.suffix }, request, 301);
};

export const links: Feature = {
  name: 'links',
  hooks: { beforeSave: storeByUid, onRead: resolveLinks, onMissing: followUid },
};
