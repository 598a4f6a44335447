import { defineMessages } from 'react-intl';

export const messages = defineMessages({
  loading: { id: 'Loading…', defaultMessage: 'Loading…' },
  retry: { id: 'Try again', defaultMessage: 'Try again' },
  failed: {
    id: 'The answers could not be loaded.',
    defaultMessage: 'The answers could not be loaded.',
  },
  none: { id: 'No answers yet.', defaultMessage: 'No answers yet.' },
  notStored: {
    id: 'This form does not store its answers.',
    defaultMessage: 'This form does not store its answers.',
  },
  count: {
    id: '{count, plural, one {# answer} other {# answers}}',
    defaultMessage: '{count, plural, one {# answer} other {# answers}}',
  },
  received: { id: 'Received', defaultMessage: 'Received' },
  expired: { id: 'Expired', defaultMessage: 'Expired' },
  yes: { id: 'Yes', defaultMessage: 'Yes' },
  no: { id: 'No', defaultMessage: 'No' },
  export: { id: 'Export CSV', defaultMessage: 'Export CSV' },
  exportSemicolons: { id: 'Export with semicolons', defaultMessage: 'Export with semicolons' },
  clearAll: { id: 'Clear all', defaultMessage: 'Clear all' },
  clearExpired: { id: 'Clear expired ({count})', defaultMessage: 'Clear expired ({count})' },
  askAll: {
    id: 'Delete all answers to this form?',
    defaultMessage: 'Delete all answers to this form?',
  },
  askExpired: { id: 'Delete the expired answers?', defaultMessage: 'Delete the expired answers?' },
  askOne: { id: 'Delete this answer?', defaultMessage: 'Delete this answer?' },
  forGood: {
    id: 'formEdit.forGood',
    defaultMessage:
      '{count, plural, one {# answer} other {# answers}} will be deleted at once, with any attachments. This cannot be undone.',
  },
  delete: { id: 'Delete', defaultMessage: 'Delete' },
  deleteOne: { id: 'Delete answer {number}', defaultMessage: 'Delete answer {number}' },
  clearFailed: {
    id: 'The answers could not be deleted.',
    defaultMessage: 'The answers could not be deleted.',
  },
  newer: { id: 'Newer', defaultMessage: 'Newer' },
  older: { id: 'Older', defaultMessage: 'Older' },
  range: { id: '{first}–{last} of {count}', defaultMessage: '{first}–{last} of {count}' },
});
