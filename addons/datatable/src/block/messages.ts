import { defineMessages } from 'react-intl';

export const messages = defineMessages({
  loading: { id: 'Loading…', defaultMessage: 'Loading…' },
  failed: { id: 'This table cannot be shown.', defaultMessage: 'This table cannot be shown.' },
  filter: { id: 'Filter', defaultMessage: 'Filter' },
  filterRows: { id: 'Filter rows', defaultMessage: 'Filter rows' },
  filterName: { id: 'dataTable.filterName', defaultMessage: 'Filter the rows of {name}' },
  pages: { id: 'Pages of {name}', defaultMessage: 'Pages of {name}' },
  noRows: { id: 'The file has no rows.', defaultMessage: 'The file has no rows.' },
  noMatch: { id: 'No rows match.', defaultMessage: 'No rows match.' },
  showAll: { id: 'Clear the filter', defaultMessage: 'Clear the filter' },
  count: { id: 'dataTable.count', defaultMessage: '{total, plural, one {# row} other {# rows}}' },
  range: {
    id: 'dataTable.range',
    defaultMessage: 'Rows {first, number}–{last, number} of {total, number}',
  },
  filtered: {
    id: 'dataTable.filtered',
    defaultMessage: '{shown}, filtered from {rowCount, number}',
  },
  download: { id: 'dataTable.download', defaultMessage: 'Download {name}' },
});
