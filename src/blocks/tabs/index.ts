import loadable from '@loadable/component';
import panelIcon from 'lucide-static/icons/panel-top.svg';
import icon from 'lucide-static/icons/app-window.svg';
import { defineMessage } from 'react-intl';
import { newId } from '../../document/newId';
import { config } from '../../registry/config';
import { defineBlock } from '../../registry/defineBlock';
import { tabsEdits } from './lazyEdits';
import { linkOf, PANEL, TABS } from './stored';

export const tabsBlock = defineBlock({
  id: TABS,
  title: defineMessage({ id: 'Tabs', defaultMessage: 'Tabs' }),
  icon,
  view: loadable(() => import(/* webpackChunkName: "block-tabs" */ './views'), {
    resolveComponent: (module) => module.TabsView,
  }),
  edit: tabsEdits.component('TabsEdit'),
  schema: { properties: { items: { widget: 'blocks_layout', allowedBlocks: [PANEL] } } },
  sidebarTab: 0,
  initialValue({ value }) {
    const items = [newId(), newId()];
    const blocks = Object.fromEntries(items.map((id) => [id, { '@type': PANEL }]));
    return { blocks, blocks_layout: { items }, ...value };
  },
});

export const tabPanelBlock = defineBlock({
  id: PANEL,
  title: defineMessage({ id: 'Tab', defaultMessage: 'Tab' }),
  icon: panelIcon,
  restricted: true,
  partOf: TABS,
  disableEnter: true,
  view: loadable(() => import(/* webpackChunkName: "block-tabs" */ './views'), {
    resolveComponent: (module) => module.PanelView,
  }),
  edit: tabsEdits.component('PanelEdit'),
  // While it shows another page, its own blocks are kept but are nowhere to be seen.
  schema: ({ data }) => ({
    properties: {
      ...(!linkOf(data) && {
        items: { widget: 'blocks_layout', defaultBlockType: config.settings.defaultBlockType },
      }),
    },
  }),
  loader: (context) =>
    linkOf(context.data) &&
    import(/* webpackChunkName: "block-tabs" */ './loadShownPage').then((module) =>
      module.loadShownPage(context),
    ),
});
