import { defineMessage } from 'react-intl';
import { defineBlock } from '../../registry/defineBlock';
import { TeaserView } from './View';

export const teaserBlock = defineBlock({
  id: 'teaser',
  title: defineMessage({ id: 'Teaser', defaultMessage: 'Teaser' }),
  restricted: true,
  view: TeaserView,
});
