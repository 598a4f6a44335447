import { defineMessages } from 'react-intl';

export const messages = defineMessages({
  preview: { id: 'Preview', defaultMessage: 'Preview' },
  answers: { id: 'Answers', defaultMessage: 'Answers' },
});

export const warnings = defineMessages({
  goesNowhere: {
    id: 'formEdit.goesNowhere',
    defaultMessage:
      'This form neither stores nor sends its answers. Turn on one of the two in its settings.',
  },
  noServer: {
    id: 'formEdit.noServer',
    defaultMessage:
      'No mail server is set, so mail from this form waits in the outbox until there is one.',
  },
  noRecipient: {
    id: 'formEdit.noRecipient',
    defaultMessage:
      'Nobody gets the answers by e-mail: the form has no recipient, and the site has no address.',
  },
  noSender: {
    id: 'formEdit.noSender',
    defaultMessage: 'Plone sends the mail only if the form has a sender address and a subject.',
  },
  badAddress: {
    id: '“{name}” is not an e-mail address.',
    defaultMessage: '“{name}” is not an e-mail address.',
  },
  noAddressField: {
    id: 'Choose the e-mail field that the acknowledgement goes to.',
    defaultMessage: 'Choose the e-mail field that the acknowledgement goes to.',
  },
  captchaOff: {
    id: 'formEdit.captchaOff',
    defaultMessage: 'The captcha “{name}” is not set up on this site. Choose another.',
  },
  noChoices: { id: '“{name}” has no choices.', defaultMessage: '“{name}” has no choices.' },
  lostChoice: {
    id: 'formEdit.lostChoice',
    defaultMessage: 'A condition of “{name}” waits for a choice that is not offered.',
  },
});
