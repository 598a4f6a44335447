import { useCallback, useEffect, useRef, useState } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { Button } from 'semantic-ui-react';
import { Flyout } from './Flyout';

const messages = defineMessages({
  ok: { id: 'OK', defaultMessage: 'OK' },
  cancel: { id: 'Cancel', defaultMessage: 'Cancel' },
});

export interface Question {
  title: string;
  message?: ReactNode;
  confirmLabel?: string;
  cancelLabel?: string;
  /** Marks a step that loses something. The focus then starts on the cancel button. */
  danger?: boolean;
}

export interface Dialogs {
  /** False if the user declines, a newer question replaces this one, or the caller unmounts. */
  confirm: (question: Question) => Promise<boolean>;
  /** The caller renders this. */
  dialogs: ReactElement | null;
}

export function useDialogs(): Dialogs {
  const intl = useIntl();
  const [question, setQuestion] = useState<Question>();
  const settle = useRef<(answer: boolean) => void>();
  useEffect(() => () => settle.current?.(false), []);

  const confirm = useCallback((asked: Question) => {
    settle.current?.(false);
    setQuestion(asked);
    return new Promise<boolean>((resolve) => (settle.current = resolve));
  }, []);

  function answer(isConfirmed: boolean): void {
    setQuestion(undefined);
    settle.current?.(isConfirmed);
  }

  if (!question) return { confirm, dialogs: null };
  const { title, message, confirmLabel, cancelLabel, danger = false } = question;
  const actions = (
    <>
      <Button type="button" data-autofocus={danger || undefined} onClick={() => answer(false)}>
        {cancelLabel ?? intl.formatMessage(messages.cancel)}
      </Button>
      <Button
        type="button"
        primary={!danger}
        negative={danger}
        data-autofocus={!danger || undefined}
        onClick={() => answer(true)}
      >
        {confirmLabel ?? intl.formatMessage(messages.ok)}
      </Button>
    </>
  );
  return {
    confirm,
    dialogs: (
      <Flyout title={title} position="center" actions={actions} onClose={() => answer(false)}>
        {message}
      </Flyout>
    ),
  };
}
