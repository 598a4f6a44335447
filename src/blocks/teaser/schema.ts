import { defineMessages } from 'react-intl';
import type { BlockData, ItemSummary } from '../../registry/types/content';
import type { SchemaDefinition } from '../../registry/types/inferredData';
import type { SchemaArgs } from '../../registry/types/schema';

const messages = defineMessages({
  target: { id: 'Target', defaultMessage: 'Target' },
  overwrite: { id: 'Write my own texts', defaultMessage: 'Write my own texts' },
  overwriteHelp: {
    id: 'teaserOverwriteHelp',
    defaultMessage: 'Otherwise they follow the target.',
  },
  title: { id: 'Title', defaultMessage: 'Title' },
  headTitle: { id: 'Head title', defaultMessage: 'Head title' },
  description: { id: 'Description', defaultMessage: 'Description' },
  hideDescription: { id: 'Hide description', defaultMessage: 'Hide description' },
  image: { id: 'Other image', defaultMessage: 'Other image' },
  newTab: { id: 'Open in a new tab', defaultMessage: 'Open in a new tab' },
  styling: { id: 'Styling', defaultMessage: 'Styling' },
  align: { id: 'Alignment', defaultMessage: 'Alignment' },
});

export interface TeaserData extends BlockData {
  /** A reset leaves `''`. */
  href?: ItemSummary[] | string;
  overwrite?: boolean;
  preview_image?: ItemSummary[];
}

export const TEXTS = ['head_title', 'title', 'description'];

const PICTURE_ATTRIBUTES = ['image_field', 'image_scales'];

/** What is kept of a target. Add-ons read the capitalised names. */
export const TARGET_ATTRIBUTES = [
  ...TEXTS,
  ...PICTURE_ATTRIBUTES,
  '@type',
  'Title',
  'Description',
  'hasPreviewImage',
];

const link = { widget: 'object_browser', allowExternals: true };

export function teaserSchema({ data }: SchemaArgs): SchemaDefinition {
  const texts = data?.overwrite ? TEXTS : [];
  const options = ['hide_description', 'preview_image', 'openLinkInNewTab'];
  const align = {
    title: messages.align,
    widget: 'align',
    actions: ['left', 'center', 'right'],
    default: 'left',
  };
  return {
    fieldsets: [
      { id: 'default', fields: ['href', 'overwrite', ...texts, ...options] },
      { id: 'styling', title: messages.styling, fields: ['styles'] },
    ],
    properties: {
      href: { ...link, title: messages.target, mode: 'link', selectedItemAttrs: TARGET_ATTRIBUTES },
      overwrite: {
        title: messages.overwrite,
        description: messages.overwriteHelp,
        type: 'boolean',
        default: false,
      },
      head_title: { title: messages.headTitle },
      title: { title: messages.title },
      description: { title: messages.description, widget: 'textarea' },
      hide_description: { title: messages.hideDescription, type: 'boolean' },
      preview_image: {
        ...link,
        title: messages.image,
        mode: 'image',
        selectedItemAttrs: PICTURE_ATTRIBUTES,
      },
      openLinkInNewTab: { title: messages.newTab, type: 'boolean' },
      styles: { title: messages.styling, widget: 'object', schema: { properties: { align } } },
    },
    required: ['href'],
  };
}
