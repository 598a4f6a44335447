import loadable from '@loadable/component';
import icon from 'lucide-static/icons/video.svg';
import { defineMessage } from 'react-intl';
import { defineBlock } from '../../registry/defineBlock';
import { blockEdits } from '../lazyEdits';

export const videoBlock = defineBlock({
  id: 'video',
  title: defineMessage({ id: 'Video', defaultMessage: 'Video' }),
  icon,
  group: 'media',
  view: loadable(() => import(/* webpackChunkName: "block-video" */ './View'), {
    resolveComponent: (module) => module.VideoView,
  }),
  edit: blockEdits.component('VideoEdit'),
  sidebarTab: 1,
  allowedPeertubeInstances: [],
  fieldMappings: {
    image: { alt: 'title', url: { field: 'preview_image', type: 'string' }, align: 'align' },
    maps: { title: 'title', align: 'align' },
  },
  ownFields: ['url'],
});
