import { defineMessages } from 'react-intl';

export const messages = defineMessages({
  form: { id: 'Form', defaultMessage: 'Form' },
  title: { id: 'Title', defaultMessage: 'Title' },
  description: { id: 'Description', defaultMessage: 'Description' },
  submitLabel: { id: 'Label of the submit button', defaultMessage: 'Label of the submit button' },
  showCancel: {
    id: 'Show a button that clears the form',
    defaultMessage: 'Show a button that clears the form',
  },
  cancelLabel: { id: 'Label of that button', defaultMessage: 'Label of that button' },
  storing: { id: 'Storing answers', defaultMessage: 'Storing answers' },
  store: { id: 'Store the answers', defaultMessage: 'Store the answers' },
  storeHelp: {
    id: 'Those who can edit this page can read and export them.',
    defaultMessage: 'Those who can edit this page can read and export them.',
  },
  keepDays: { id: 'Days to keep an answer', defaultMessage: 'Days to keep an answer' },
  keepDaysHelp: {
    id: 'Older answers are deleted. Leave it empty to keep them all.',
    defaultMessage: 'Older answers are deleted. Leave it empty to keep them all.',
  },
  mailing: { id: 'Sending by e-mail', defaultMessage: 'Sending by e-mail' },
  send: { id: 'Send the answers by e-mail', defaultMessage: 'Send the answers by e-mail' },
  recipients: { id: 'Recipients', defaultMessage: 'Recipients' },
  recipientsHelp: {
    id: 'formEdit.recipientsHelp',
    defaultMessage:
      'Separate addresses with commas. If it is empty, mail goes to the address of the site.',
  },
  bcc: { id: 'Blind copies', defaultMessage: 'Blind copies' },
  sender: { id: 'Sender address', defaultMessage: 'Sender address' },
  senderName: { id: 'Sender name', defaultMessage: 'Sender name' },
  subject: { id: 'Subject', defaultMessage: 'Subject' },
  adminInfo: { id: 'Note to the recipients', defaultMessage: 'Note to the recipients' },
  header: { id: 'Text above the answers', defaultMessage: 'Text above the answers' },
  footer: { id: 'Text below the answers', defaultMessage: 'Text below the answers' },
  layout: { id: 'Layout', defaultMessage: 'Layout' },
  list: { id: 'List', defaultMessage: 'List' },
  table: { id: 'Table', defaultMessage: 'Table' },
  attachXml: { id: 'Attach the answers as XML', defaultMessage: 'Attach the answers as XML' },
  headers: { id: 'Request headers to include', defaultMessage: 'Request headers to include' },
  acknowledging: { id: 'Acknowledgement', defaultMessage: 'Acknowledgement' },
  acknowledge: {
    id: 'Send the visitor an acknowledgement',
    defaultMessage: 'Send the visitor an acknowledgement',
  },
  acknowledgeHelp: {
    id: 'formEdit.acknowledgeHelp',
    defaultMessage:
      'It repeats what the visitor typed only if the address was verified with a code.',
  },
  acknowledgeTo: { id: 'Field with the address', defaultMessage: 'Field with the address' },
  acknowledgement: {
    id: 'Text of the acknowledgement',
    defaultMessage: 'Text of the acknowledgement',
  },
  fixedAttachment: { id: 'File to attach', defaultMessage: 'File to attach' },
  verify: { id: 'Verify addresses with a code', defaultMessage: 'Verify addresses with a code' },
  verifyHelp: {
    id: 'Applies to e-mail fields that are set to get a copy.',
    defaultMessage: 'Applies to e-mail fields that are set to get a copy.',
  },
  afterwards: { id: 'After sending', defaultMessage: 'After sending' },
  thanksTitle: { id: 'Thank-you heading', defaultMessage: 'Thank-you heading' },
  thanks: { id: 'Thank-you message', defaultMessage: 'Thank-you message' },
  thanksHelp: { id: '{token} lists the answers.', defaultMessage: '{token} lists the answers.' },
  redirect: { id: 'Go to a page instead', defaultMessage: 'Go to a page instead' },
  spam: { id: 'Spam protection', defaultMessage: 'Spam protection' },
  captcha: { id: 'Captcha', defaultMessage: 'Captcha' },
  none: { id: 'None', defaultMessage: 'None' },
  question: { id: 'Question', defaultMessage: 'Question' },
  questionHelp: {
    id: 'If it or the answer is empty, visitors are asked a sum.',
    defaultMessage: 'If it or the answer is empty, visitors are asked a sum.',
  },
  answer: { id: 'Right answer', defaultMessage: 'Right answer' },
  answerHelp: {
    id: 'Separate several with semicolons.',
    defaultMessage: 'Separate several with semicolons.',
  },
});
