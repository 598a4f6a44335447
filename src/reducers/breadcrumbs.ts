import { GET_BREADCRUMBS } from '../actions/types';
import { flattenToAppURL } from '../document/appUrls';
import type { ItemSummary } from '../registry/types/content';
import { readReducer } from './readReducer';

interface Trail {
  items: Array<{ title: string; url: string }>;
  root: string | null;
}

export const breadcrumbs = readReducer<{ items?: ItemSummary[]; root?: string }, Trail>({
  type: GET_BREADCRUMBS,
  component: 'breadcrumbs',
  empty: { items: [], root: null },
  read: ({ items = [], root }) => ({
    items: items.map(({ '@id': id, title = '', ...rest }) => ({
      ...rest,
      title,
      url: flattenToAppURL(id),
    })),
    root: flattenToAppURL(root) ?? null,
  }),
});
