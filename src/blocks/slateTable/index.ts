import loadable from '@loadable/component';
import icon from 'lucide-static/icons/table.svg';
import { defineMessage } from 'react-intl';
import { defineBlock } from '../../registry/defineBlock';
import { blockEdits } from '../lazyEdits';

export const slateTableBlock = defineBlock({
  id: 'slateTable',
  title: defineMessage({ id: 'Table', defaultMessage: 'Table' }),
  icon,
  view: loadable(() => import(/* webpackChunkName: "block-table" */ './View'), {
    resolveComponent: (module) => module.TableView,
  }),
  edit: blockEdits.component('TableEdit'),
  sidebarTab: 1,
});
