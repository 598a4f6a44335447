import { defineMessages } from 'react-intl';

export const messages = defineMessages({
  submit: { id: 'Submit', defaultMessage: 'Submit' },
  sending: { id: 'Sending…', defaultMessage: 'Sending…' },
  clear: { id: 'Clear', defaultMessage: 'Clear' },
  required: { id: 'required', defaultMessage: 'required' },
  choose: { id: 'Choose…', defaultMessage: 'Choose…' },
  noChoice: { id: 'No answer', defaultMessage: 'No answer' },
  yes: { id: 'Yes', defaultMessage: 'Yes' },
  notSent: {
    id: 'The form has not been sent yet',
    defaultMessage: 'The form has not been sent yet',
  },
  thanks: { id: 'Thank you', defaultMessage: 'Thank you' },
  received: { id: 'Your answers have been sent.', defaultMessage: 'Your answers have been sent.' },
  again: { id: 'Fill in the form again', defaultMessage: 'Fill in the form again' },
  previewOnly: {
    id: 'This is a preview, so nothing was sent.',
    defaultMessage: 'This is a preview, so nothing was sent.',
  },
  noFields: { id: 'This form has no fields yet.', defaultMessage: 'This form has no fields yet.' },
  conditional: {
    id: 'Whether this applies depends on your answer to: {labels}',
    defaultMessage: 'Whether this applies depends on your answer to: {labels}',
  },
  limit: { id: 'Up to {limit} MB in all.', defaultMessage: 'Up to {limit} MB in all.' },
  remove: { id: 'Remove', defaultMessage: 'Remove' },
  removeFile: { id: 'Remove {name}', defaultMessage: 'Remove {name}' },
  code: { id: 'Code for {label}', defaultMessage: 'Code for {label}' },
  codeHelp: {
    id: 'We have sent a code to this address.',
    defaultMessage: 'We have sent a code to this address.',
  },
  newCode: { id: 'Send a new code', defaultMessage: 'Send a new code' },
  newCodeSent: { id: 'A new code is on its way.', defaultMessage: 'A new code is on its way.' },
  newCodeHelp: {
    id: 'For a new code, leave this empty and submit the form again.',
    defaultMessage: 'For a new code, leave this empty and submit the form again.',
  },
  decoy: { id: 'Leave this field empty', defaultMessage: 'Leave this field empty' },
  questionHelp: {
    id: 'This question keeps spam out.',
    defaultMessage: 'This question keeps spam out.',
  },
  needsScript: {
    id: 'The check against spam in this form needs JavaScript.',
    defaultMessage: 'The check against spam in this form needs JavaScript.',
  },
  vendorFailed: {
    id: 'The check against spam could not be loaded. Submit the form to try again.',
    defaultMessage: 'The check against spam could not be loaded. Submit the form to try again.',
  },
});
