import { defineMessages } from 'react-intl';

export const messages = defineMessages({
  criteria: { id: 'Criteria', defaultMessage: 'Criteria' },
  criterion: { id: 'Criterion {number}', defaultMessage: 'Criterion {number}' },
  add: { id: 'Add criterion', defaultMessage: 'Add criterion' },
  index: { id: 'Field', defaultMessage: 'Field' },
  choose: { id: 'Choose a field…', defaultMessage: 'Choose a field…' },
  operation: { id: 'Condition', defaultMessage: 'Condition' },
  value: { id: 'Value', defaultMessage: 'Value' },
  date: { id: 'Date', defaultMessage: 'Date' },
  from: { id: 'From', defaultMessage: 'From' },
  to: { id: 'To', defaultMessage: 'To' },
  backwards: { id: 'query.backwards', defaultMessage: 'The range ends before it starts.' },
  days: { id: 'Days', defaultMessage: 'Days' },
  item: { id: 'Item', defaultMessage: 'Item' },
  path: { id: 'Path', defaultMessage: 'Path' },
  relativeHelp: {
    id: 'query.relativeHelp',
    defaultMessage: '“.” is this page, and “..” is the one above it.',
  },
  depth: { id: 'Depth', defaultMessage: 'Depth' },
  depthHelp: {
    id: 'query.depthHelp',
    defaultMessage: '1 lists only what is directly inside. Leave empty for all levels.',
  },
  sortOn: { id: 'Sort on', defaultMessage: 'Sort on' },
  unsorted: { id: 'No sorting', defaultMessage: 'No sorting' },
  reversed: { id: 'Reversed order', defaultMessage: 'Reversed order' },
  limit: { id: 'Limit', defaultMessage: 'Limit' },
  offset: { id: 'Skip', defaultMessage: 'Skip' },
  size: { id: 'Per page', defaultMessage: 'Per page' },
});
