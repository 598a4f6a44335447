import { defineMessages } from 'react-intl';

const messages = defineMessages({
  align: { id: 'Alignment', defaultMessage: 'Alignment' },
  title: { id: 'Title', defaultMessage: 'Title' },
  titleHelp: {
    id: 'embedTitleHelp',
    defaultMessage: 'Says what this shows, for those who use a screen reader.',
  },
});

export const alignField = { title: messages.align, widget: 'align' };

export const embedTitleField = { title: messages.title, description: messages.titleHelp };
