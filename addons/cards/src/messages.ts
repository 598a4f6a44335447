import { defineMessages } from 'react-intl';

export const messages = defineMessages({
  card: { id: 'Card', defaultMessage: 'Card' },
  cards: { id: 'Cards', defaultMessage: 'Cards' },
  template: { id: 'Card template', defaultMessage: 'Card template' },
  default: { id: 'Default', defaultMessage: 'Default' },
  imageRight: { id: 'Image right', defaultMessage: 'Image right' },
  overlay: { id: 'Overlay', defaultMessage: 'Overlay' },
  size: { id: 'Size', defaultMessage: 'Size' },
});
