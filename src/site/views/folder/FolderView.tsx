import type { ComponentType, ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { useLocation } from 'react-router-dom';
import { config } from '../../../registry/config';
import type { Content, ItemSummary } from '../../../registry/types/content';
import { Pagination } from '../../Pagination';
import { ItemPage } from '../ItemPage';
import './folder.css';
import { Album, List, Summaries, Table } from './layouts';
import type { Batch } from './loadBatch';

export { loadBatch } from './loadBatch';

const messages = defineMessages({
  empty: { id: 'There is nothing here yet.', defaultMessage: 'There is nothing here yet.' },
  pages: { id: 'Pages of this folder', defaultMessage: 'Pages of this folder' },
});

const LAYOUTS: Record<string, ComponentType<{ items: ItemSummary[] }>> = {
  summary_view: Summaries,
  tabular_view: Table,
  album_view: Album,
};

/** A folder's own blocks or text, then one page of its items in its layout. */
export function FolderView(props: { content: Content; loaded?: Batch }): ReactElement {
  const { content, loaded } = props;
  const { items, page, pages } = loaded ?? { items: content.items ?? [], page: 1, pages: 1 };
  const { formatMessage } = useIntl();
  const { pathname, search } = useLocation();
  const Items = LAYOUTS[content.layout ?? ''] ?? List;

  function hrefFor(number: number): string {
    const query = new URLSearchParams(search);
    if (number > 1) query.set('b_start', String((number - 1) * config.settings.defaultPageSize));
    else query.delete('b_start');
    return String(query) ? `${pathname}?${query}` : pathname;
  }

  return (
    <ItemPage content={content} className="folder-view">
      {items.length > 0 ? (
        <Items items={items} />
      ) : (
        <p className="q-notice">{formatMessage(messages.empty)}</p>
      )}
      <Pagination {...{ page, pages, hrefFor }} label={formatMessage(messages.pages)} />
    </ItemPage>
  );
}
