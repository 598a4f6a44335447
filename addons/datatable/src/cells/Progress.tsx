import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { readNumber } from '../parse/readNumber';
import type { CellProps } from './types';
import './progress.css';

export function Progress({ value, number, column }: CellProps): ReactElement {
  const intl = useIntl();
  const percent = Math.round(number ?? readNumber(value));
  if (Number.isNaN(percent)) return <>{value}</>;
  const color = /^(#[\da-f]{3,8}|[a-z]+)$/i.exec(String(column.color ?? ''))?.[0];
  return (
    <span className="q-data-progress">
      <span className="q-data-track" aria-hidden>
        <span style={{ inlineSize: `${Math.min(100, Math.max(0, percent))}%`, color }} />
      </span>
      <span suppressHydrationWarning>{intl.formatNumber(percent / 100, { style: 'percent' })}</span>
    </span>
  );
}
