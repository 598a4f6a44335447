import icon from 'lucide-static/icons/type.svg';
import { defineMessage } from 'react-intl';
import { defineBlock } from '../../registry/defineBlock';
import { blockEdits } from '../lazyEdits';
import { SlateView } from './View';

export const slateBlock = defineBlock({
  id: 'slate',
  title: defineMessage({ id: 'Text', defaultMessage: 'Text' }),
  icon,
  group: 'text',
  mostUsed: true,
  view: SlateView,
  edit: blockEdits.component('SlateEdit'),
  plainOffScreen: true,
  blockHasOwnFocusManagement: true,
  blockHasValue: (data) => Boolean(data.plaintext),
  fieldMappings: { html: { html: { field: 'value', type: 'slate' } } },
});
