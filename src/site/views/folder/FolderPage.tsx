import type { ComponentType, ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { useLocation } from 'react-router-dom';
import { config } from '../../../registry/config';
import type { Content, ItemSummary } from '../../../registry/types/content';
import { Pagination } from '../../Pagination';
import { ItemPage } from '../ItemPage';
import './folder.css';
import type { Batch } from './loadBatch';

const messages = defineMessages({
  empty: { id: 'There is nothing here yet.', defaultMessage: 'There is nothing here yet.' },
  pages: { id: 'Pages of this folder', defaultMessage: 'Pages of this folder' },
});

export interface FolderProps {
  content: Content;
  loaded?: Batch;
}

interface Props extends FolderProps {
  Items: ComponentType<{ items: ItemSummary[] }>;
}

/** A folder's own blocks or text, then one page of its items. */
export function FolderPage({ content, loaded, Items }: Props): ReactElement {
  const items = content.items ?? [];
  const { page = 1, pages = 1 } = loaded ?? {};
  const { formatMessage } = useIntl();
  const { pathname, search } = useLocation();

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
