import loadable from '@loadable/component';
import icon from 'lucide-static/icons/calendar.svg';
import { defineMessage } from 'react-intl';
import { defineBlock } from '../../registry/defineBlock';
import type { RestrictionArgs } from '../../registry/types/blocks';
import { oncePerPage } from '../oncePerPage';

const isEvent = ({ contentType, metadata, properties }: RestrictionArgs): boolean =>
  contentType === 'Event' || 'whole_day' in (metadata ?? properties);

export const eventMetadataBlock = defineBlock({
  id: 'eventMetadata',
  title: defineMessage({ id: 'Event details', defaultMessage: 'Event details' }),
  icon,
  view: loadable(
    () => import(/* webpackChunkName: "view-event" */ '../../site/views/event/EventView'),
    { resolveComponent: (module) => module.EventDetails },
  ),
  restricted: (args) => !isEvent(args) || oncePerPage(args),
});
