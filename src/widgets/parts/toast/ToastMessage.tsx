import error from 'lucide-static/icons/circle-alert.svg';
import success from 'lucide-static/icons/circle-check.svg';
import info from 'lucide-static/icons/info.svg';
import warning from 'lucide-static/icons/triangle-alert.svg';
import cross from 'lucide-static/icons/x.svg';
import { useEffect, useRef, useState } from 'react';
import type { FocusEvent, KeyboardEvent, ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { Button, Message } from 'semantic-ui-react';
import { Icon } from '../../../site/Icon';
import type { Toast } from './types';
import '../parts.css';

const USUAL_MS = 6000;
const icons = { error, info, success, warning };
const messages = defineMessages({ dismiss: { id: 'Dismiss', defaultMessage: 'Dismiss' } });

export function ToastMessage(props: Toast & { onDismiss: () => void }): ReactElement {
  const { message, kind = 'info', action } = props;
  const { duration = kind === 'error' ? Infinity : USUAL_MS } = props;
  const intl = useIntl();
  const [isHovered, setIsHovered] = useState(false);
  const [hasFocus, setHasFocus] = useState(false);
  const cameFrom = useRef<HTMLElement | null>(null);
  const onDismiss = useRef(props.onDismiss);

  useEffect(() => {
    if (isHovered || hasFocus || duration === Infinity) return;
    const timer = setTimeout(onDismiss.current, duration);
    return () => clearTimeout(timer);
  }, [isHovered, hasFocus, duration]);

  function dismiss(): void {
    cameFrom.current?.focus({ preventScroll: true });
    props.onDismiss();
  }

  function onFocus({ currentTarget, relatedTarget }: FocusEvent): void {
    if (!currentTarget.contains(relatedTarget)) cameFrom.current = relatedTarget as HTMLElement;
    setHasFocus(true);
  }

  return (
    <Message
      className={`q-toast q-toast-${kind}`}
      role={kind === 'error' ? 'alert' : undefined}
      onMouseEnter={() => setIsHovered(true)}
      onMouseLeave={() => setIsHovered(false)}
      onFocus={onFocus}
      onBlur={() => setHasFocus(false)}
      onKeyDown={({ key }: KeyboardEvent) => key === 'Escape' && dismiss()}
    >
      {typeof message === 'string' ? (
        <>
          <Icon name={icons[kind]} />
          <p>{message}</p>
        </>
      ) : (
        <div className="q-toast-content">{message}</div>
      )}
      {action && (
        <Button
          type="button"
          onClick={() => {
            dismiss();
            action.run();
          }}
        >
          {action.label}
        </Button>
      )}
      <button
        type="button"
        className="q-plain-button"
        aria-label={intl.formatMessage(messages.dismiss)}
        onClick={dismiss}
      >
        <Icon name={cross} />
      </button>
    </Message>
  );
}
