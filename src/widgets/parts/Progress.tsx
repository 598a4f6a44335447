import cx from 'classnames';
import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { Progress as SemanticProgress } from 'semantic-ui-react';
import './parts.css';

const messages = defineMessages({
  ratio: { id: 'progress.ratio', defaultMessage: '{value, number} of {total, number}' },
  success: { id: 'Done', defaultMessage: 'Done' },
  error: { id: 'Failed', defaultMessage: 'Failed' },
});

export interface ProgressProps {
  label: string;
  /** Give `percent`, or `value` and `total`. With neither, the bar shows only that work goes on. */
  percent?: number;
  value?: number;
  total?: number;
  /** Writes the state under the bar. */
  progress?: 'percent' | 'ratio';
  success?: boolean;
  error?: boolean;
}

export function Progress(props: ProgressProps): ReactElement {
  const { label, value, total, progress, success, error } = props;
  const intl = useIntl();
  const given = props.percent ?? (value !== undefined && total ? (100 * value) / total : undefined);
  const percent = given === undefined ? undefined : Math.round(Math.min(100, Math.max(0, given)));

  function describe(): string | undefined {
    if (error || success) return intl.formatMessage(error ? messages.error : messages.success);
    if (percent === undefined) return undefined;
    return progress === 'ratio' && value !== undefined && total
      ? intl.formatMessage(messages.ratio, { value, total })
      : intl.formatNumber(percent / 100, { style: 'percent' });
  }

  const text = describe();
  return (
    <>
      <SemanticProgress
        className={cx('q-progress', !text && 'q-progress-busy')}
        role="progressbar"
        aria-label={label}
        aria-valuenow={percent}
        aria-valuetext={text}
        percent={percent ?? 100}
        success={success}
        error={error}
      />
      {progress && text && (
        <p className="q-progress-text" aria-hidden>
          {text}
        </p>
      )}
    </>
  );
}
