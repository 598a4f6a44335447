import type { BlockViewProps } from 'quoin-cms';
import type { ComponentType, ReactElement } from 'react';
import { chartDigest } from './chart/chartData';
import { ChartView } from './chart/ChartView';
import { loadCustom } from './custom/customTypes';
import { CustomView } from './custom/CustomView';
import { dottedDigest } from './dotted/dots';
import { DottedView } from './dotted/DottedView';
import { FilterView } from './filter/FilterView';
import { optionsDigest } from './filter/options';
import { loadDigest } from './provider/digest';
import { loadProviders } from './provider/loadProviders';
import type { LoaderContext } from './provider/loadProviders';
import { planTable } from './table/tableQuery';
import { TableView } from './table/TableView';

// The five blocks share one view and one loader, so that pages without them pay for only one of each.
const BLOCKS: Record<string, [ComponentType<BlockViewProps>, (context: LoaderContext) => unknown]> =
  {
    simpleDataConnectedTable: [
      TableView,
      (context) =>
        loadProviders(context, planTable(context.id, context.data, context.location.search).query),
    ],
    dataChart: [ChartView, (context) => loadDigest(chartDigest, context)],
    dataqueryfilter: [FilterView, (context) => loadDigest(optionsDigest, context)],
    dottedTableChart: [DottedView, (context) => loadDigest(dottedDigest, context)],
    custom_connected_block: [CustomView, loadCustom],
  };

export const load = (context: LoaderContext): unknown =>
  BLOCKS[context.data['@type']]?.[1](context);

export default function DataBlock(props: BlockViewProps): ReactElement | null {
  const View = BLOCKS[props.data['@type']]?.[0];
  return View ? <View {...props} /> : null;
}
