import { defineMessages } from 'react-intl';

export const searchMessages = defineMessages({
  search: { id: 'Search', defaultMessage: 'Search' },
  apply: { id: 'Apply', defaultMessage: 'Apply' },
  sort: { id: 'Sort by', defaultMessage: 'Sort by' },
  relevance: { id: 'Relevance', defaultMessage: 'Relevance' },
  total: {
    id: 'searchTotal',
    defaultMessage: '{total, plural, =0 {No results} one {# result} other {# results}}',
  },
  totalFor: {
    id: 'searchTotalFor',
    defaultMessage:
      '{total, plural, =0 {No results} one {# result} other {# results}} for “{text}”',
  },
  page: { id: 'Page {page} of {pages}', defaultMessage: 'Page {page} of {pages}' },
  nothing: { id: 'Nothing was found', defaultMessage: 'Nothing was found' },
  otherWords: {
    id: 'searchOtherWords',
    defaultMessage: 'Check the spelling, or try fewer or more general words.',
  },
  fewerFilters: { id: 'searchFewerFilters', defaultMessage: 'Try it with fewer filters.' },
  failed: { id: 'The search failed', defaultMessage: 'The search failed' },
  retry: { id: 'Try again', defaultMessage: 'Try again' },
  filters: { id: 'Active filters', defaultMessage: 'Active filters' },
  remove: { id: 'Remove filter {name}', defaultMessage: 'Remove filter {name}' },
  clear: { id: 'Clear filters', defaultMessage: 'Clear filters' },
});
