import { defineMessages } from 'react-intl';

// All add-ons share one catalogue, so each id begins with this one's name.
export const messages = defineMessages({
  title: { id: 'my-addon.title', defaultMessage: 'My addon' },
  text: { id: 'my-addon.text', defaultMessage: 'Text' },
  tone: { id: 'my-addon.tone', defaultMessage: 'Tone' },
  tip: { id: 'my-addon.tip', defaultMessage: 'Tip' },
  warning: { id: 'my-addon.warning', defaultMessage: 'Warning' },
  empty: { id: 'my-addon.empty', defaultMessage: 'Write the text in the sidebar.' },
});
