import { defineMessages } from 'react-intl';
import type { InferredData, SchemaDefinition } from '../../registry/types/inferredData';
import type { ImageScales } from '../../registry/types/content';

const messages = defineMessages({
  alt: { id: 'Alt text', defaultMessage: 'Alt text' },
  altHelp: {
    id: 'imageAltHelp',
    defaultMessage:
      'What the image shows, for those who cannot see it. Leave empty for decoration.',
  },
  align: { id: 'Alignment', defaultMessage: 'Alignment' },
  size: { id: 'Image size', defaultMessage: 'Image size' },
  link: { id: 'Link to', defaultMessage: 'Link to' },
  newTab: { id: 'Open in a new tab', defaultMessage: 'Open in a new tab' },
});

export const imageSchema = {
  properties: {
    alt: { title: messages.alt, description: messages.altHelp },
    align: { title: messages.align, widget: 'align', default: 'center' },
    size: { title: messages.size, widget: 'image_size', default: 'l' },
    href: { title: messages.link, widget: 'object_browser', mode: 'link', allowExternals: true },
    openLinkInNewTab: { title: messages.newTab, type: 'boolean' },
  },
} as const satisfies SchemaDefinition;

/** The picture itself is chosen on the canvas, not in the sidebar. */
export type ImageData = InferredData<typeof imageSchema> & {
  url?: string;
  image_field?: string;
  image_scales?: ImageScales;
};
