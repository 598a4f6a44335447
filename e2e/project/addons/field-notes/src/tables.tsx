import loadable from '@loadable/component';
import { defineBlock } from 'quoin-cms';
import type { Registry } from 'quoin-cms';
import type { CellRenderer } from 'quoin-datatable';

const stars: CellRenderer = {
  id: 'stars',
  title: 'Stars',
  view: ({ number = 0, column }) => <>{String(column.symbol || '★').repeat(number)}</>,
  schemaExtender(schema) {
    schema.properties.symbol = { title: 'Symbol' };
    schema.fieldsets[0]?.fields.push('symbol');
    return schema;
  },
};

const fileSummary = defineBlock({
  id: 'fileSummary',
  title: 'File summary',
  view: loadable(() => import('./FileSummary'), { resolveComponent: ({ View }) => View }),
  edit: loadable(() => import('./FileSummary'), { resolveComponent: ({ Edit }) => Edit }),
});

export function extendTables({ blocks: { blocksConfig } }: Registry) {
  Object.assign(blocksConfig.dataTable?.cellRenderers ?? {}, { stars });
  blocksConfig.fileSummary = fileSummary;
}
