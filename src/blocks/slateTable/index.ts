import { defineMessage } from 'react-intl';
import { defineBlock } from '../../registry/defineBlock';
import { TableView } from './View';

export const slateTableBlock = defineBlock({
  id: 'slateTable',
  title: defineMessage({ id: 'Table', defaultMessage: 'Table' }),
  restricted: true,
  view: TableView,
});
