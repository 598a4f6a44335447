import cx from 'classnames';
import type { ReactElement } from 'react';
import { Progress as SemanticProgress } from 'semantic-ui-react';
import './parts.css';

export interface ProgressProps {
  label: string;
  /** Give `percent`, or `value` and `total`. With neither, the bar shows only that work goes on. */
  percent?: number;
  value?: number;
  total?: number;
  success?: boolean;
  error?: boolean;
}

export function Progress({
  label,
  value,
  total,
  success,
  error,
  ...props
}: ProgressProps): ReactElement {
  const given = props.percent ?? (value !== undefined && total ? (100 * value) / total : undefined);
  const percent = given === undefined ? undefined : Math.round(Math.min(100, Math.max(0, given)));
  return (
    <SemanticProgress
      className={cx('q-progress', percent === undefined && !success && !error && 'q-progress-busy')}
      role="progressbar"
      aria-label={label}
      aria-valuenow={percent}
      percent={percent ?? 100}
      success={success}
      error={error}
    />
  );
}
