import icon from 'lucide-static/icons/image.svg';
import { defineMessage } from 'react-intl';
import { defineBlock } from '../../registry/defineBlock';
import { blockEdits } from '../lazyEdits';
import { imageSchema } from './schema';
import { ImageView } from './View';

export const imageBlock = defineBlock({
  id: 'image',
  title: defineMessage({ id: 'Image', defaultMessage: 'Image' }),
  icon,
  group: 'media',
  mostUsed: true,
  schema: imageSchema,
  view: ImageView,
  edit: blockEdits.component('ImageEdit'),
  initialValue: ({ value }) => ({ url: '', ...value }),
  blockHasValue: (data) => Boolean(data.url),
  fieldMappings: {
    '@default': { '@id': 'href', title: 'alt', image: { field: 'url', type: 'string' } },
    leadimage: { href: 'href', align: 'align' },
    video: { title: 'alt', preview_image: 'url', align: 'align' },
  },
});
