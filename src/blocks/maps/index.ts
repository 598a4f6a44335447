import loadable from '@loadable/component';
import icon from 'lucide-static/icons/map-pin.svg';
import { defineMessage } from 'react-intl';
import { defineBlock } from '../../registry/defineBlock';
import { blockEdits } from '../lazyEdits';

export const mapsBlock = defineBlock({
  id: 'maps',
  title: defineMessage({ id: 'Map', defaultMessage: 'Map' }),
  icon,
  group: 'media',
  view: loadable(() => import(/* webpackChunkName: "block-maps" */ './View'), {
    resolveComponent: (module) => module.MapsView,
  }),
  edit: blockEdits.component('MapsEdit'),
  sidebarTab: 1,
  fieldMappings: { video: { title: 'title', align: 'align' } },
  ownFields: ['url'],
});
