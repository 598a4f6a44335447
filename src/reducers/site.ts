import { GET_NAVROOT, GET_SITE } from '../actions/types';
import type { Content } from '../registry/types/content';
import { readReducer } from './readReducer';

export interface SiteData {
  'plone.site_title'?: string;
  'plone.site_logo'?: string | null;
  'plone.default_language'?: string;
  'plone.available_languages'?: string[];
  features?: { multilingual?: boolean; [feature: string]: unknown };
  [key: string]: unknown;
}

interface NavrootData {
  '@id'?: string;
  navroot?: Content;
}

export const site = readReducer<SiteData, { data: SiteData }>({
  type: GET_SITE,
  empty: { data: {} },
  read: (data) => ({ data }),
});

export const navroot = readReducer<NavrootData, { data: NavrootData }>({
  type: GET_NAVROOT,
  component: 'navroot',
  empty: { data: {} },
  read: (data) => ({ data }),
});
