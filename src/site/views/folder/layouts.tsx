import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import type { ItemSummary } from '../../../registry/types/content';
import { FormattedDate } from '../../FormattedDate';
import { UniversalLink } from '../../links/UniversalLink';
import { PreviewImage } from '../../PreviewImage';

const messages = defineMessages({
  title: { id: 'Title', defaultMessage: 'Title' },
  type: { id: 'Type', defaultMessage: 'Type' },
  modified: { id: 'Last modified', defaultMessage: 'Last modified' },
});

interface Props {
  items: ItemSummary[];
}

const nameOf = (item: ItemSummary): string => item.title || (item['@id'].split('/').at(-1) ?? '');

export function List({ items, hasPictures }: Props & { hasPictures?: boolean }): ReactElement {
  return (
    <ul className="q-folder-list">
      {items.map((item) => (
        <li key={item['@id']}>
          <div>
            <h2>
              <UniversalLink item={item}>{nameOf(item)}</UniversalLink>
            </h2>
            {item.description && <p>{item.description}</p>}
          </div>
          {hasPictures && <PreviewImage item={item} sizes="10rem" showDefault={false} />}
        </li>
      ))}
    </ul>
  );
}

export function Summaries({ items }: Props): ReactElement {
  return <List items={items} hasPictures />;
}

export function Table({ items }: Props): ReactElement {
  const { formatMessage } = useIntl();
  return (
    <table className="q-folder-table">
      <thead>
        <tr>
          {Object.values(messages).map((message) => (
            <th key={message.id} scope="col">
              {formatMessage(message)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {items.map((item) => (
          <tr key={item['@id']}>
            <th scope="row">
              <UniversalLink item={item}>{nameOf(item)}</UniversalLink>
              {item.description && <p>{item.description}</p>}
            </th>
            <td>{String(item.type_title ?? item['@type'])}</td>
            <td>
              <FormattedDate date={item.modified} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Album({ items }: Props): ReactElement {
  return (
    <ul className="q-folder-album">
      {items.map((item) => (
        <li key={item['@id']}>
          <UniversalLink item={item}>
            <PreviewImage item={item} sizes="14rem" />
            {nameOf(item)}
          </UniversalLink>
        </li>
      ))}
    </ul>
  );
}
