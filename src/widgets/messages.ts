import { defineMessages } from 'react-intl';

export const sharedMessages = defineMessages({
  browse: { id: 'Browse', defaultMessage: 'Browse' },
  cancel: { id: 'Cancel', defaultMessage: 'Cancel' },
  loading: { id: 'Loading…', defaultMessage: 'Loading…' },
  noMatch: { id: 'Nothing matches your search.', defaultMessage: 'Nothing matches your search.' },
  noValue: { id: 'No value', defaultMessage: 'No value' },
  ok: { id: 'OK', defaultMessage: 'OK' },
  removeItem: { id: 'Remove {name}', defaultMessage: 'Remove {name}' },
  retry: { id: 'Try again', defaultMessage: 'Try again' },
});
