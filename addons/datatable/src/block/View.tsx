import cx from 'classnames';
import { Pagination, UniversalLink } from 'quoin-cms';
import type { BlockData, BlockViewProps } from 'quoin-cms';
import { useEffect, useState } from 'react';
import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { filePath } from '../file/filePath';
import type { TableColumn } from '../table/Table';
import { tableHref } from '../table/tableState';
import type { TableState } from '../table/tableState';
import { FilterForm } from './FilterForm';
import { Footer } from './Footer';
import { messages } from './messages';
import { Problem } from './Problem';
import { renderersOf, textOf } from './readBlock';
import { Rows } from './Rows';
import type { LoadedTable } from './types';
import './block.css';

type Props = BlockViewProps<BlockData, LoadedTable>;

function Loaded(props: Props & { table: Exclude<LoadedTable, { error: unknown }> }): ReactElement {
  const { data, location, blocksConfig } = props;
  const { page, key, state, position } = props.table;
  const intl = useIntl();
  const [hasScripts, setHasScripts] = useState(false);
  useEffect(() => setHasScripts(true), []);
  const title = textOf(data.title);
  const name = title || (position ? `${page.file.name} (${position})` : page.file.name);
  const hrefFor = (change: Partial<TableState>): string => tableHref(location, key, change);

  function sorting(column: string): Pick<TableColumn, 'sortHref' | 'sorted'> {
    const current = state.sort?.column === column ? state.sort : undefined;
    // Up, down, and back to the file's order.
    const sort = current?.descending ? undefined : { column, descending: Boolean(current) };
    return {
      // A new document has to find the table again. With scripts, the focus stays on the link.
      sortHref: hrefFor({ sort }) + (hasScripts ? '' : `#${key}`),
      sorted: current && (current.descending ? 'descending' : 'ascending'),
    };
  }

  const empty = (
    <>
      {intl.formatMessage(page.rowCount ? messages.noMatch : messages.noRows)}{' '}
      {state.search && (
        <UniversalLink href={`${hrefFor({ search: '' })}#${key}`}>
          {intl.formatMessage(messages.showAll)}
        </UniversalLink>
      )}
    </>
  );

  return (
    <div id={key} tabIndex={-1}>
      <div className="q-datatable-head">
        {title && <h2>{title}</h2>}
        {!data.hide_filter && page.rowCount > 0 && (
          <FilterForm
            tableKey={key}
            name={name}
            search={state.search}
            hrefFor={(search) => hrefFor({ search })}
          />
        )}
      </div>
      <Rows
        {...{ data, page, sorting, empty }}
        label={name}
        renderers={renderersOf(blocksConfig[data['@type']])}
      />
      <Footer page={page} hideDownload={Boolean(data.hide_download)} />
      <Pagination
        page={page.page}
        pages={Math.ceil(page.total / page.pageSize)}
        label={intl.formatMessage(messages.pages, { name })}
        hrefFor={(number) => `${hrefFor({ page: number })}#${key}`}
      />
    </div>
  );
}

export default function View(props: Props): ReactElement | null {
  const { data, loaded, className, style } = props;
  const intl = useIntl();
  if (!filePath(data.file_path)) return null;
  return (
    <div className={cx('block dataTable q-datatable', className)} style={style}>
      {!loaded && <p className="q-notice">{intl.formatMessage(messages.loading)}</p>}
      {loaded &&
        ('error' in loaded ? (
          <Problem problem={loaded.error} />
        ) : (
          <Loaded {...props} table={loaded} />
        ))}
    </div>
  );
}
