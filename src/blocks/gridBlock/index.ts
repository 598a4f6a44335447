import loadable from '@loadable/component';
import icon from 'lucide-static/icons/columns-3.svg';
import { defineMessage } from 'react-intl';
import { defineBlock } from '../../registry/defineBlock';
import { lazyModule } from '../../site/lazyModule';
import { gridTemplates } from './templates';

const edits = lazyModule(() => import(/* webpackChunkName: "block-edits" */ './Edit'));

export const gridBlock = defineBlock({
  id: 'gridBlock',
  title: defineMessage({ id: 'Grid', defaultMessage: 'Grid' }),
  icon,
  mostUsed: true,
  schema: {
    properties: {
      headline: { title: defineMessage({ id: 'Headline', defaultMessage: 'Headline' }) },
    },
  },
  view: loadable(() => import(/* webpackChunkName: "block-grid" */ './View'), {
    resolveComponent: (module) => module.GridView,
  }),
  edit: edits.component('GridEdit'),
  allowedBlocks: ['image', 'listing', 'slate', 'teaser'],
  maxLength: 4,
  templates: gridTemplates,
});
