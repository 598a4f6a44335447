import loadable from '@loadable/component';
import icon from 'lucide-static/icons/panel-top.svg';
import { defineMessage } from 'react-intl';
import { defineBlock } from '../../registry/defineBlock';
import { lazyModule } from '../../site/lazyModule';
import { lazyTemplate } from './lazyTemplate';
import { teaserSchema } from './schema';
import { changeTeaser, firstLink } from './target';

const edits = lazyModule(() => import(/* webpackChunkName: "block-edits" */ './Edit'));

export const teaserBlock = defineBlock({
  id: 'teaser',
  title: defineMessage({ id: 'Teaser', defaultMessage: 'Teaser' }),
  icon,
  mostUsed: true,
  schema: teaserSchema,
  view: loadable(() => import(/* webpackChunkName: "block-teaser" */ './View'), {
    resolveComponent: (module) => module.TeaserView,
  }),
  edit: edits.component('TeaserEdit'),
  variations: [
    {
      id: 'default',
      title: defineMessage({ id: 'Default', defaultMessage: 'Default' }),
      isDefault: true,
      template: lazyTemplate,
    },
  ],
  dataAdapter: ({ block, data, id, value, onChangeBlock }) =>
    onChangeBlock(block, changeTeaser(data, id, value)),
  blockHasValue: (data) => Boolean(firstLink(data.href)),
  fieldMappings: {
    '@default': {
      '@id': 'href',
      title: 'title',
      description: 'description',
      image: 'preview_image',
    },
  },
});
