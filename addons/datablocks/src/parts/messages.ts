import { defineMessages } from 'react-intl';

export const messages = defineMessages({
  loading: { id: 'Loading the data…', defaultMessage: 'Loading the data…' },
  setUp: {
    id: 'Choose the data for this block in the sidebar.',
    defaultMessage: 'Choose the data for this block in the sidebar.',
  },
  retry: { id: 'Try again', defaultMessage: 'Try again' },
  unsupported: {
    id: 'This site’s backend cannot provide data for this block. It lacks the @connector-data endpoint.',
    defaultMessage:
      'This site’s backend cannot provide data for this block. It lacks the @connector-data endpoint.',
  },
  notFound: {
    id: 'The data source does not exist.',
    defaultMessage: 'The data source does not exist.',
  },
  forbidden: { id: 'You may not see this data.', defaultMessage: 'You may not see this data.' },
  noSource: {
    id: 'The data source has neither a file nor a query.',
    defaultMessage: 'The data source has neither a file nor a query.',
  },
  failed: { id: 'The data could not be loaded.', defaultMessage: 'The data could not be loaded.' },
  missing: {
    id: 'Choose a value for {names} to see the data.',
    defaultMessage: 'Choose a value for {names} to see the data.',
  },
  empty: {
    id: 'There is no data for this selection.',
    defaultMessage: 'There is no data for this selection.',
  },
  noColumn: {
    id: 'The data has no column “{name}”.',
    defaultMessage: 'The data has no column “{name}”.',
  },
  notNumbers: {
    id: 'The column “{name}” does not hold numbers.',
    defaultMessage: 'The column “{name}” does not hold numbers.',
  },
  tooManyRows: {
    id: 'This block can sum up {limit, number} rows at most. Filter the data.',
    defaultMessage: 'This block can sum up {limit, number} rows at most. Filter the data.',
  },
  tooManyValues: {
    id: '“{name}” has more than {limit, number} different values, which is too many to show. Filter the data.',
    defaultMessage:
      '“{name}” has more than {limit, number} different values, which is too many to show. Filter the data.',
  },
  noValue: { id: 'No value', defaultMessage: 'No value' },
  table: { id: 'Data', defaultMessage: 'Data' },
  pagesOf: { id: 'Pages of {name}', defaultMessage: 'Pages of {name}' },
  rowRange: {
    id: 'Rows {first, number} to {last, number} of {total, number}',
    defaultMessage: 'Rows {first, number} to {last, number} of {total, number}',
  },
  plainTemplate: { id: 'Table', defaultMessage: 'Table' },
  cardsTemplate: { id: 'Cards', defaultMessage: 'Cards' },
  all: { id: 'All', defaultMessage: 'All' },
  apply: { id: 'Apply', defaultMessage: 'Apply' },
  firstChoices: {
    id: 'Only the first {limit, number} choices are listed.',
    defaultMessage: 'Only the first {limit, number} choices are listed.',
  },
  oneDot: { id: 'One dot stands for {value}.', defaultMessage: 'One dot stands for {value}.' },
  sources: { id: 'Sources:', defaultMessage: 'Sources:' },
  unknownType: {
    id: 'This site has no data block of the type “{name}”.',
    defaultMessage: 'This site has no data block of the type “{name}”.',
  },
  keyFigure: { id: 'Key figure', defaultMessage: 'Key figure' },
  bar: {
    id: 'Bar chart of {values} by {labels}. The numbers are in the table below.',
    defaultMessage: 'Bar chart of {values} by {labels}. The numbers are in the table below.',
  },
  line: {
    id: 'Line chart of {values} by {labels}. The numbers are in the table below.',
    defaultMessage: 'Line chart of {values} by {labels}. The numbers are in the table below.',
  },
  pie: {
    id: 'Pie chart of {values} by {labels}. The numbers are in the table below.',
    defaultMessage: 'Pie chart of {values} by {labels}. The numbers are in the table below.',
  },
  showTable: { id: 'Show the numbers', defaultMessage: 'Show the numbers' },
  other: { id: 'Other', defaultMessage: 'Other' },
  leftOut: {
    id: 'A pie cannot show negative values, so it leaves out: {names}.',
    defaultMessage: 'A pie cannot show negative values, so it leaves out: {names}.',
  },
});
