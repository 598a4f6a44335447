import icon from 'lucide-static/icons/text-quote.svg';
import { defineMessage } from 'react-intl';
import { defineBlock } from '../../registry/defineBlock';
import { blockEdits } from '../lazyEdits';
import { oncePerPage } from '../oncePerPage';
import { DescriptionView } from './View';

export const descriptionBlock = defineBlock({
  id: 'description',
  title: defineMessage({ id: 'Description', defaultMessage: 'Description' }),
  icon,
  group: 'text',
  view: DescriptionView,
  edit: blockEdits.component('DescriptionEdit'),
  restricted: oncePerPage,
  blockHasOwnFocusManagement: true,
});
