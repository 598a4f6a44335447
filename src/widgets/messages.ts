import { defineMessages } from 'react-intl';

export const sharedMessages = defineMessages({
  browse: { id: 'Browse', defaultMessage: 'Browse' },
  loading: { id: 'Loading…', defaultMessage: 'Loading…' },
  removeItem: { id: 'Remove {name}', defaultMessage: 'Remove {name}' },
  retry: { id: 'Try again', defaultMessage: 'Try again' },
});
