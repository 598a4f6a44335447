import { useEffect, useMemo, useRef, useState } from 'react';
import type { ReactElement } from 'react';
import { widgetModule } from '../lazyWidgets';
import type { DialogProps, Question } from './Dialog';

const Dialog = widgetModule.component('Dialog');

/** A question counts as declined when a newer one replaces it, or when the caller unmounts. */
export interface Dialogs {
  alert: (question: Question) => Promise<void>;
  confirm: (question: Question) => Promise<boolean>;
  /** Null if it is declined. */
  prompt: (question: Question) => Promise<string | null>;
  /** The caller renders this. */
  dialogs: ReactElement | null;
}

export function useDialogs(): Dialogs {
  const [dialogs, setDialogs] = useState<ReactElement | null>(null);
  const settle = useRef<DialogProps['onAnswer']>();
  useEffect(() => () => settle.current?.(null), []);

  const ways = useMemo((): Omit<Dialogs, 'dialogs'> => {
    let asked = 0;
    function ask(kind: DialogProps['kind'], question: Question): Promise<string | null> {
      settle.current?.(null);
      return new Promise((resolve) => {
        settle.current = resolve;
        const onAnswer = (answer: string | null): void => {
          setDialogs(null);
          resolve(answer);
        };
        setDialogs(<Dialog {...question} key={++asked} kind={kind} onAnswer={onAnswer} />);
      });
    }
    return {
      alert: (question) => ask('alert', question).then(() => undefined),
      confirm: (question) => ask('confirm', question).then((answer) => answer !== null),
      prompt: (question) => ask('prompt', question),
    };
  }, []);

  return { ...ways, dialogs };
}
