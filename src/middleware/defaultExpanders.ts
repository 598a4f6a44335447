import { GET_CONTENT } from '../actions/types';
import type { ApiExpander } from '../registry/types/requests';

/** What the page around the content needs, so that one request brings it all. */
export function defaultApiExpanders(): ApiExpander[] {
  return [
    {
      match: '',
      [GET_CONTENT]: ['breadcrumbs', 'actions', 'types', 'navroot', 'translations', 'navigation'],
      querystring: ({ settings }) => ({ 'expand.navigation.depth': settings.navDepth }),
    },
  ];
}
