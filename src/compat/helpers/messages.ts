import { defineMessages } from 'react-intl';

/** Common labels, under the keys that add-ons take from Volto's list. */
export const messages = defineMessages({
  add: { id: 'Add', defaultMessage: 'Add' },
  back: { id: 'Back', defaultMessage: 'Back' },
  cancel: { id: 'Cancel', defaultMessage: 'Cancel' },
  delete: { id: 'Delete', defaultMessage: 'Delete' },
  edit: { id: 'Edit', defaultMessage: 'Edit' },
  error: { id: 'Error', defaultMessage: 'Error' },
  required: { id: 'Required input is missing.', defaultMessage: 'Required input is missing.' },
  save: { id: 'Save', defaultMessage: 'Save' },
  success: { id: 'Success', defaultMessage: 'Success' },
  thereWereSomeErrors: {
    id: 'Some fields need attention.',
    defaultMessage: 'Some fields need attention.',
  },
});
