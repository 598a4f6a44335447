import type { Site } from '../core/context';
import { SITE_TYPE } from '../schema/coreTypes';
import type { SiteSettings } from './siteSettings';

/** The ids of the registered types that menus show. */
export function menuTypes({ types }: Site, { displayed_types }: SiteSettings): string[] {
  return [...types.values()]
    .filter(
      ({ id, inNavigation }) => id !== SITE_TYPE && (displayed_types?.includes(id) ?? inNavigation),
    )
    .map(({ id }) => id);
}
