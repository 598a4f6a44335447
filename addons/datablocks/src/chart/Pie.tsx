import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { messages } from '../parts/messages';
import type { PlotProps } from './chartData';
import { Swatch } from './marks';
import { slicePath, slicesOf } from './slices';

export function Pie({ table, format, paint }: PlotProps): ReactElement {
  const intl = useIntl();
  const slices = slicesOf(table, intl.formatMessage(messages.other));
  if (slices.length === 0)
    return <p className="q-connected-note">{intl.formatMessage(messages.empty)}</p>;
  return (
    <div className="q-chart-pie">
      <svg viewBox="-120 -120 240 240">
        {slices.map((slice, index) => (
          <path key={index} className="q-chart-slice" d={slicePath(slice, 118)} fill={paint(index)}>
            <title>{`${slice.label}: ${format(slice.value)}`}</title>
          </path>
        ))}
      </svg>
      <ul>
        {slices.map(({ label, value, share }, index) => (
          <li key={index}>
            <Swatch series={index} fill={paint(index)} />
            <span>{label}</span>
            <span>{format(value)}</span>
            <strong>
              {intl.formatNumber(share, {
                style: 'percent',
                minimumFractionDigits: 1,
                maximumFractionDigits: 1,
              })}
            </strong>
          </li>
        ))}
      </ul>
    </div>
  );
}
