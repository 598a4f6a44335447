import trash from 'lucide-static/icons/trash-2.svg';
import type { ReactElement, ReactNode } from 'react';
import { useIntl } from 'react-intl';
import { flattenToAppURL } from 'quoin-cms';
import type { AnswerColumn, AnswerItem } from '../../backend/protocol';
import { isRecord, own, recordOf, textOf } from '../../model/stored';
import type { FormField } from '../../model/types';
import { Tool } from '../Tool';
import { DownloadLink } from './DownloadLink';
import { messages } from './messages';

interface Props {
  label: string;
  items: AnswerItem[];
  columns: AnswerColumn[];
  fields: FormField[];
  /** Absent where answers cannot be deleted singly. */
  onDelete?: (item: AnswerItem) => void;
}

function fileLink({ url, filename }: Record<string, unknown>): ReactNode {
  const href = flattenToAppURL(textOf(url));
  if (!/^(https?:)?\//.test(href)) return textOf(filename);
  return <DownloadLink href={href}>{textOf(filename)}</DownloadLink>;
}

export function AnswerTable({ label, items, columns, fields, onDelete }: Props): ReactElement {
  const { formatMessage, formatDate } = useIntl();

  function cellOf(item: AnswerItem, id: string): ReactNode {
    const { value } = recordOf(own(item, id));
    if (typeof value === 'boolean') return formatMessage(value ? messages.yes : messages.no);
    if (isRecord(value)) return fileLink(value);
    const choices = fields.find((field) => field.id === id)?.choices ?? [];
    const labelOf = (text: string): string =>
      choices.find((choice) => choice.value === text)?.label ?? text;
    return [value].flat().map(textOf).map(labelOf).join(', ');
  }

  function timeOf(item: AnswerItem): string {
    const text = textOf(recordOf(item.date).value);
    if (Number.isNaN(Date.parse(text))) return text;
    return formatDate(text, { dateStyle: 'medium', timeStyle: 'short' });
  }

  return (
    // eslint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- the keyboard has to scroll it
    <div className="q-build-table" role="group" aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            <th scope="col">{formatMessage(messages.received)}</th>
            {columns.map((column) => (
              <th key={column.id} scope="col">
                {column.label}
              </th>
            ))}
            {onDelete && <td />}
          </tr>
        </thead>
        <tbody>
          {items.map((item, index) => (
            <tr key={item.id}>
              <th scope="row">
                {timeOf(item)} {item.__expired && <small>{formatMessage(messages.expired)}</small>}
              </th>
              {columns.map(({ id }) => (
                <td key={id} dir="auto">
                  {cellOf(item, id)}
                </td>
              ))}
              {onDelete && (
                <td className="q-build-row-tools">
                  <Tool
                    icon={trash}
                    label={formatMessage(messages.deleteOne, { number: index + 1 })}
                    onClick={() => onDelete(item)}
                  />
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
