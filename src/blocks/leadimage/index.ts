import loadable from '@loadable/component';
import icon from 'lucide-static/icons/image.svg';
import { defineMessage } from 'react-intl';
import { defineBlock } from '../../registry/defineBlock';
import { blockEdits } from '../lazyEdits';

export const leadimageBlock = defineBlock({
  id: 'leadimage',
  title: defineMessage({ id: 'Lead image', defaultMessage: 'Lead image' }),
  icon,
  group: 'media',
  view: loadable(() => import(/* webpackChunkName: "block-leadimage" */ './View'), {
    resolveComponent: (module) => module.LeadImageView,
  }),
  edit: blockEdits.component('LeadImageEdit'),
  sidebarTab: 1,
  restricted: ({ properties }) => !('image' in properties),
  fieldMappings: { image: { href: { field: 'href', type: 'string' }, align: 'align' } },
});
