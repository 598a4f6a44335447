import loadable from '@loadable/component';
import chart from 'lucide-static/icons/chart-column.svg';
import filter from 'lucide-static/icons/list-filter.svg';
import dots from 'lucide-static/icons/ellipsis.svg';
import sigma from 'lucide-static/icons/sigma.svg';
import table from 'lucide-static/icons/table-2.svg';
import type { BlockConfig, Registry } from 'quoin-cms';
import type { FilterSource } from 'quoin-datatable';
import { defineMessages } from 'react-intl';

const titles = defineMessages({
  table: { id: 'Connected table', defaultMessage: 'Connected table' },
  chart: { id: 'Chart', defaultMessage: 'Chart' },
  filter: { id: 'Data filter', defaultMessage: 'Data filter' },
  dots: { id: 'Dot table', defaultMessage: 'Dot table' },
  custom: { id: 'Data figure', defaultMessage: 'Data figure' },
});

const shared: Partial<BlockConfig> = {
  group: 'common',
  sidebarTab: 1,
  view: loadable(() => import(/* webpackChunkName: "datablocks" */ './blocks')),
  edit: loadable(() => import(/* webpackChunkName: "datablocks-edit" */ './edit/Edit')),
  loader: async (context) =>
    (await import(/* webpackChunkName: "datablocks" */ './blocks')).load(context),
};

const ConnectorView = loadable(() => import('./table/ConnectorView'));

export default function applyConfig(config: Registry): Registry {
  const { blocksConfig } = config.blocks;
  for (const [id, titleMessage, icon, initial, extensible] of [
    [
      'simpleDataConnectedTable',
      titles.table,
      table,
      { show_header: true, has_pagination: true, max_count: 10 },
      { templates: {} },
    ],
    ['dataChart', titles.chart, chart],
    ['dataqueryfilter', titles.filter, filter],
    ['dottedTableChart', titles.dots, dots],
    ['custom_connected_block', titles.custom, sigma, { type: 'keyFigure' }, { blocks: {} }],
  ] as const) {
    blocksConfig[id] = {
      ...shared,
      ...extensible,
      id,
      icon,
      title: titleMessage.id,
      titleMessage,
      initialValue: ({ value }) => ({ ...initial, ...value }),
    };
  }
  (blocksConfig.dataTable?.filterSources as FilterSource[] | undefined)?.push(
    async ({ file, location }) =>
      location.search.includes('filter-')
        ? (await import('./provider/choices')).choicesFor(file, location.search)
        : [],
  );
  config.views.contentTypesViews.Connector = ConnectorView;
  return config;
}
