import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { messages } from './messages';
import { PAGE_SIZE } from './useAnswers';

interface Props {
  start: number;
  count: number;
  onShow: (start: number) => void;
}

export function AnswerPages({ start, count, onShow }: Props): ReactElement | null {
  const { formatMessage } = useIntl();
  if (count <= PAGE_SIZE) return null;
  const last = Math.min(start + PAGE_SIZE, count);
  const steps = [
    { label: messages.newer, to: start - PAGE_SIZE, isOff: start === 0 },
    { label: messages.older, to: last, isOff: last === count },
  ];
  return (
    <div className="q-build-bar">
      <span aria-live="polite">
        {formatMessage(messages.range, { first: start + 1, last, count })}
      </span>
      {steps.map(({ label, to, isOff }) => (
        <button
          key={label.id}
          type="button"
          className="q-build-button"
          aria-disabled={isOff}
          onClick={isOff ? undefined : () => onShow(to)}
        >
          {formatMessage(label)}
        </button>
      ))}
    </div>
  );
}
