import { defineMessages } from 'react-intl';

export const linkMessages = defineMessages({
  add: { id: 'Add link', defaultMessage: 'Add link' },
  edit: { id: 'Edit link', defaultMessage: 'Edit link' },
  remove: { id: 'Remove link', defaultMessage: 'Remove link' },
  address: { id: 'linkAddress', defaultMessage: 'Address, email or page to search for' },
  browse: { id: 'Browse', defaultMessage: 'Browse' },
  newTab: { id: 'Open in a new tab', defaultMessage: 'Open in a new tab' },
  apply: { id: 'Apply', defaultMessage: 'Apply' },
  script: {
    id: 'linkScript',
    defaultMessage: 'This address would run a script, so it cannot be a link.',
  },
  invalid: {
    id: 'linkInvalid',
    defaultMessage:
      'Choose a page, or enter a web address, an email address or a path such as /news.',
  },
  searching: { id: 'Searching…', defaultMessage: 'Searching…' },
  failed: { id: 'The search failed.', defaultMessage: 'The search failed.' },
  found: {
    id: 'linkPagesFound',
    defaultMessage: '{count, plural, =0 {No page matches.} one {# page} other {# pages}}',
  },
});
