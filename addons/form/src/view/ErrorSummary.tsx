import { useEffect, useRef } from 'react';
import type { MouseEvent, ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { messages } from './messages';

export interface ShownError {
  text: string;
  label?: string;
  /** The id of the control that it is about. */
  control?: string;
}

interface Props {
  id: string;
  errors: ShownError[];
}

function goTo(event: MouseEvent, id: string): void {
  event.preventDefault();
  const control = document.getElementById(id);
  control?.closest('.q-fill-field')?.scrollIntoView({ block: 'center' });
  control?.focus({ preventScroll: true });
}

/** Takes the focus when it appears, so give it a new `key` for each try. */
export function ErrorSummary({ id, errors }: Props): ReactElement {
  const intl = useIntl();
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => box.current?.focus(), []);
  return (
    <div ref={box} id={id} className="q-fill-summary" role="alert" tabIndex={-1}>
      <p className="q-fill-heading">{intl.formatMessage(messages.notSent)}</p>
      <ul>
        {errors.map(({ text, label, control }, index) => {
          const line = label ? `${label}: ${text}` : text;
          return (
            <li key={index}>
              {control ? (
                <a href={`#${control}`} onClick={(event) => goTo(event, control)}>
                  {line}
                </a>
              ) : (
                line
              )}
            </li>
          );
        })}
      </ul>
    </div>
  );
}
