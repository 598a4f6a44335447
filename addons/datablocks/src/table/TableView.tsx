import { Pagination } from 'quoin-cms';
import type { BlockViewProps } from 'quoin-cms';
import { tableHref, tableKey } from 'quoin-datatable/table';
import type { TableColumn } from 'quoin-datatable/table';
import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { useLocation } from 'react-router-dom';
import { Frame, ProblemNote } from '../parts/Frame';
import { messages } from '../parts/messages';
import { columnNamed, rowCount } from '../provider/readReply';
import type { ProviderData } from '../provider/types';
import { useProviderData } from '../provider/useProviderData';
import { recordsOf, textOf } from '../stored';
import type { Fields } from '../stored';
import { cellsFor } from './cells';
import { planTable } from './tableQuery';
import { templateOf } from './templates';

const ALIGNMENTS = ['left', 'center', 'right', 'justify'] as const;

function shownColumns(block: Fields, data: ProviderData): Fields[] {
  const chosen = recordsOf(block.columns).filter(({ column }) => textOf(column));
  if (chosen.length === 0) return data.columns.map(({ name }) => ({ column: name }));
  return chosen.filter(({ column }) => columnNamed(data, textOf(column)));
}

function Rows({ block, data }: { block: BlockViewProps; data: ProviderData }): ReactElement {
  const intl = useIntl();
  const location = useLocation();
  const { page, sort, size, isExcerpt } = planTable(block.id, block.data, location.search);
  const key = tableKey(block.id);
  const { total } = data;
  const count = Math.min(rowCount(data), size);
  const shown = shownColumns(block.data, data);
  if (count > 0 && shown.length === 0) {
    const name = textOf(recordsOf(block.data.columns)[0]?.column);
    return <ProblemNote problem={{ code: 'noColumn', name }} />;
  }

  // A backend that gives no total does not sort either.
  const canSort = !isExcerpt && total !== undefined;
  const columns = shown.map((column, index): TableColumn => {
    const name = textOf(column.column);
    const isSorted = canSort && sort?.column === name;
    const next = { column: name, descending: isSorted && !sort.descending };
    const order = sort?.descending ? 'descending' : 'ascending';
    return {
      title: textOf(column.title) || name,
      align: ALIGNMENTS.find((one) => one === column.textAlign) ?? (index ? 'end' : 'start'),
      sortHref: canSort ? tableHref(location, key, { sort: next }) : undefined,
      sorted: isSorted ? order : undefined,
    };
  });
  const cells = shown.map((column) => cellsFor(column, data, intl.locale));
  const rows = Array.from({ length: count }, (_, row) => cells.map((cell) => cell(row)));
  const label = textOf(block.data.title) || columns.map(({ title }) => title).join(', ');
  const pages = total === undefined ? page + Number(count === size) : Math.ceil(total / size);
  const first = (page - 1) * size + 1;
  const Template = templateOf(block.data).view;

  return (
    <>
      {count > 0 ? (
        <Template {...{ label, columns, rows }} data={block.data} provider_data={data.results} />
      ) : (
        <ProblemNote problem={{ code: 'empty' }} empty={block.data.placeholder} />
      )}
      {canSort && count > 0 && (
        <p className="q-connected-small" role="status">
          {intl.formatMessage(messages.rowRange, { first, last: first + count - 1, total })}
        </p>
      )}
      {!isExcerpt && (
        <Pagination
          // From past the end, "Previous" leads to the last page.
          page={Math.min(page, pages + 1)}
          pages={page > pages ? pages + 1 : pages}
          label={intl.formatMessage(messages.pagesOf, {
            name: label || intl.formatMessage(messages.table),
          })}
          hrefFor={(number) => tableHref(location, key, { page: number })}
        />
      )}
    </>
  );
}

export function TableView(props: BlockViewProps): ReactElement {
  const { query } = planTable(props.id, props.data, useLocation().search);
  const state = useProviderData(query, props);
  return (
    <Frame block={props} className="q-connected-table" state={state}>
      {state.data && <Rows block={props} data={state.data} />}
    </Frame>
  );
}
