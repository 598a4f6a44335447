import icon from 'lucide-static/icons/heading-1.svg';
import { defineMessage } from 'react-intl';
import { defineBlock } from '../../registry/defineBlock';
import { blockEdits } from '../lazyEdits';
import { oncePerPage } from '../oncePerPage';
import { TitleView } from './View';

export const titleBlock = defineBlock({
  id: 'title',
  title: defineMessage({ id: 'Title', defaultMessage: 'Title' }),
  icon,
  group: 'text',
  view: TitleView,
  edit: blockEdits.component('TitleEdit'),
  restricted: oncePerPage,
  blockHasOwnFocusManagement: true,
});
