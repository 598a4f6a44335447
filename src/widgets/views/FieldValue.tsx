import cx from 'classnames';
import { Fragment } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { defineMessages, FormattedMessage } from 'react-intl';
import { flattenToAppURL } from '../../document/appUrls';
import { isRecord } from '../../document/guards';
import { FormattedDate } from '../../site/FormattedDate';
import { UniversalLink } from '../../site/links/UniversalLink';
import { HtmlValue } from './HtmlValue';

const messages = defineMessages({
  yes: { id: 'Yes', defaultMessage: 'Yes' },
  no: { id: 'No', defaultMessage: 'No' },
});

interface Props {
  /** The name of the widget. Without one, the value's shape decides. */
  kind?: string;
  value?: unknown;
  className?: string;
  /** Decorates each text. */
  children?: (text: string) => ReactNode;
}

function textOf(value: unknown): string {
  if (!isRecord(value)) return String(value ?? '');
  return String(value.title || value.label || value.filename || value.token || value['@id'] || '');
}

function addressOf(kind: string | undefined, value: unknown): unknown {
  if (isRecord(value)) return value.download ?? value['@id'];
  if (kind === 'email') return `mailto:${textOf(value).replace(/[?&#%\s]/g, encodeURIComponent)}`;
  if (kind === 'tags' || kind === 'subjects')
    return `/search?${new URLSearchParams({ Subject: textOf(value) })}`;
  return kind?.endsWith('url') ? value : undefined;
}

function Item({ kind, value, children }: Props): ReactNode {
  if (typeof value === 'boolean') return <FormattedMessage {...messages[value ? 'yes' : 'no']} />;
  if (kind === 'date' || kind === 'datetime')
    return <FormattedDate date={value} includeTime={kind === 'datetime'} />;
  const address = addressOf(kind, value);
  if (kind === 'image' && typeof address === 'string')
    return <img src={flattenToAppURL(address)} alt="" loading="lazy" />;
  const text = kind === 'password' ? '••••••••' : textOf(value);
  const shown = typeof children === 'function' ? children(text) : text;
  if (typeof address !== 'string') return shown;
  return <UniversalLink href={address}>{shown}</UniversalLink>;
}

/** The value of a field, for reading. An empty one draws nothing. */
export function FieldValue(props: Props): ReactElement | null {
  const { kind, value } = props;
  const items = [value].flat().filter((item) => item != null && item !== '');
  if (items.length === 0) return null;
  const className = cx(props.className, kind ?? 'text', 'widget');
  if (isRecord(value) && typeof value.data === 'string' && value['content-type'] === 'text/html')
    return <HtmlValue html={value.data} className={className} />;
  if (kind === 'richtext')
    return (
      <HtmlValue
        html={String(isRecord(value) ? (value.data ?? '') : value)}
        className={className}
      />
    );
  const Tag = kind === 'title' ? 'h1' : kind === 'description' ? 'p' : 'span';
  return (
    <Tag className={className}>
      {items.map((item, index) => (
        <Fragment key={index}>
          {index > 0 && ', '}
          <Item {...props} value={item} />
        </Fragment>
      ))}
    </Tag>
  );
}
