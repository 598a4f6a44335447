import { walkBlocks } from 'quoin-cms';
import { loadFile } from '../file/loadFile';
import { readTableState, tableKey } from '../table/tableState';
import { rendererFor, renderersOf, requestFor, storedColumns } from './readBlock';
import type { FilterSource, LoadedTable, LoaderContext } from './types';

function placeOf({ id, data, content }: LoaderContext): { key: string; position?: number } {
  const tables = walkBlocks(content).filter((visit) => visit.data['@type'] === data['@type']);
  const twins = tables.filter((visit) => visit.id === id);
  // The children of a container that was copied in Volto keep their ids.
  const own = twins.find((twin) => JSON.stringify(twin.data) === JSON.stringify(data)) ?? twins[0];
  const position = own && tables.length > 1 ? tables.indexOf(own) + 1 : undefined;
  return { key: tableKey(own === twins[0] ? id : `${id}/${position}`), position };
}

export async function loadTable(context: LoaderContext): Promise<LoadedTable | undefined> {
  const { data, blocksConfig, location, intl } = context;
  const block = blocksConfig[data['@type']];
  const renderers = renderersOf(block);
  const request = requestFor(data, renderers);
  if (!request) return undefined;
  const place = placeOf(context);
  const state = readTableState(location.search, place.key);
  const sources = (block?.filterSources ?? []) as FilterSource[];
  const filters = await Promise.all(
    sources.map((from) => from({ ...context, file: request.file })),
  );
  // Views from `loadable` are fetched first, so that the rows do not jump when they come.
  const code = storedColumns(data).map((column) => {
    const view = rendererFor(column, renderers)?.view as { load?: () => unknown } | undefined;
    return view?.load?.();
  });
  const [reply] = await Promise.all([
    loadFile({ ...request, ...state, filters: filters.flat(), locale: intl.locale }),
    ...code,
  ]);
  if (reply.error) return reply;
  const { detected: _detected, allColumns: _allColumns, ...page } = reply;
  return { page, state, ...place };
}
