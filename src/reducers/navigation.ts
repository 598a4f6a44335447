import { GET_NAVIGATION } from '../actions/types';
import { flattenToAppURL } from '../document/appUrls';
import type { NavigationItem } from '../registry/types/content';
import { readReducer } from './readReducer';

export interface NavigationEntry extends NavigationItem {
  url: string;
  items: NavigationEntry[];
}

function toEntries(items: NavigationItem[] = []): NavigationEntry[] {
  return items.map((item) => ({
    ...item,
    url: flattenToAppURL(item['@id']),
    items: toEntries(item.items),
  }));
}

export const navigation = readReducer<NavigationItem, { items: NavigationEntry[] }>({
  type: GET_NAVIGATION,
  component: 'navigation',
  empty: { items: [] },
  read: ({ items }) => ({ items: toEntries(items) }),
});
