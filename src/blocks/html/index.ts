import loadable from '@loadable/component';
import icon from 'lucide-static/icons/code.svg';
import { defineMessage } from 'react-intl';
import { defineBlock } from '../../registry/defineBlock';
import { blockEdits } from '../lazyEdits';

export const htmlBlock = defineBlock({
  id: 'html',
  title: defineMessage({ id: 'HTML', defaultMessage: 'HTML' }),
  icon,
  group: 'common',
  view: loadable(() => import(/* webpackChunkName: "block-html" */ './View'), {
    resolveComponent: (module) => module.HtmlView,
  }),
  edit: blockEdits.component('HtmlEdit'),
  fieldMappings: { slate: { value: { field: 'html', type: 'html' } } },
});
