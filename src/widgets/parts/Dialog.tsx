import { useId, useState } from 'react';
import type { FormEvent, ReactElement, ReactNode } from 'react';
import { useIntl } from 'react-intl';
import { Button } from 'semantic-ui-react';
import { sharedMessages } from '../messages';
import { Flyout } from './Flyout';
import '../form/field.css';

export interface Question {
  title: string;
  message?: ReactNode;
  confirmLabel?: string;
  cancelLabel?: string;
  /** Marks a step that loses something. The focus then starts on the cancel button. */
  danger?: boolean;
  /** Of a prompt's input. By default, the title names it. */
  label?: string;
  defaultValue?: string;
}

export interface DialogProps extends Question {
  kind: 'alert' | 'confirm' | 'prompt';
  /** The typed text, which is empty but for a prompt, or null if the user declines. */
  onAnswer: (answer: string | null) => void;
}

export function Dialog(props: DialogProps): ReactElement {
  const { kind, title, message, confirmLabel, cancelLabel, danger = false, onAnswer } = props;
  const intl = useIntl();
  const formId = useId();
  const [text, setText] = useState(props.defaultValue ?? '');
  const decline = (): void => onAnswer(null);

  function submit(event: FormEvent): void {
    event.preventDefault();
    onAnswer(text);
  }

  // The focus goes to the first element that asks for it.
  const actions = (
    <>
      {kind !== 'alert' && (
        <Button type="button" data-autofocus={danger || undefined} onClick={decline}>
          {cancelLabel ?? intl.formatMessage(sharedMessages.cancel)}
        </Button>
      )}
      <Button type="submit" form={formId} primary={!danger} negative={danger} data-autofocus>
        {confirmLabel ?? intl.formatMessage(sharedMessages.ok)}
      </Button>
    </>
  );
  return (
    <Flyout title={title} position="center" actions={actions} onClose={decline}>
      <form id={formId} onSubmit={submit}>
        {message}
        {kind === 'prompt' && (
          <label className="q-prompt">
            {props.label}
            <input
              type="text"
              className="q-control"
              data-autofocus
              aria-label={props.label ?? title}
              value={text}
              onChange={({ target }) => setText(target.value)}
              onFocus={({ target }) => target.select()}
            />
          </label>
        )}
      </form>
    </Flyout>
  );
}
