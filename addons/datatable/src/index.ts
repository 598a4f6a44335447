import loadable from '@loadable/component';
import icon from 'lucide-static/icons/sheet.svg';
import { defineBlock } from 'quoin-cms';
import type { Registry } from 'quoin-cms';
import { defineMessage } from 'react-intl';
import { builtInRenderers } from './cells/builtInRenderers';

export type { FilterSource, StoredColumn } from './block/types';
export type { CellProps, CellRenderer } from './cells/types';

export default function applyConfig(config: Registry): Registry {
  config.blocks.blocksConfig.dataTable = defineBlock({
    id: 'dataTable',
    title: defineMessage({ id: 'Data table', defaultMessage: 'Data table' }),
    icon,
    sidebarTab: 1,
    view: loadable(() => import(/* webpackChunkName: "datatable" */ './block/View')),
    edit: loadable(() => import(/* webpackChunkName: "datatable-edit" */ './edit/Edit')),
    loader: async (context) =>
      (await import(/* webpackChunkName: "datatable" */ './block/loadTable')).loadTable(context),
    cellRenderers: builtInRenderers(),
    filterSources: [],
  });
  if (__SERVER__) {
    config.settings.expressMiddleware.push(async (...args) =>
      (await import('./server/tableRoute')).tableRoute(...args),
    );
  }
  return config;
}
