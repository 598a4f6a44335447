import loadable from '@loadable/component';
import icon from 'lucide-static/icons/list.svg';
import { defineMessage, defineMessages } from 'react-intl';
import { defineBlock } from '../../registry/defineBlock';
import { blockEdits } from '../lazyEdits';

// The sidebar translates a variation by its title.
const titles = defineMessages({
  list: { id: 'List', defaultMessage: 'List' },
  menu: { id: 'Horizontal menu', defaultMessage: 'Horizontal menu' },
});

export const tocBlock = defineBlock({
  id: 'toc',
  title: defineMessage({ id: 'Table of contents', defaultMessage: 'Table of contents' }),
  icon,
  group: 'common',
  view: loadable(() => import(/* webpackChunkName: "block-toc" */ './View'), {
    resolveComponent: (module) => module.TocView,
  }),
  edit: blockEdits.component('TocEdit'),
  sidebarTab: 1,
  variations: [
    { id: 'default', title: titles.list.id, isDefault: true },
    { id: 'horizontalMenu', title: titles.menu.id },
  ],
});
