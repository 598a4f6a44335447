import cx from 'classnames';
import cross from 'lucide-static/icons/x.svg';
import { useId, useLayoutEffect, useRef } from 'react';
import type { ReactElement, ReactNode, SyntheticEvent } from 'react';
import { createPortal } from 'react-dom';
import { defineMessages, useIntl } from 'react-intl';
import { Icon } from '../../site/Icon';
import './flyout.css';
import './parts.css';

const messages = defineMessages({ close: { id: 'Close', defaultMessage: 'Close' } });

export interface FlyoutProps {
  title: ReactNode;
  /** Called for Escape and the close button. The caller closes it by no longer rendering it. */
  onClose: () => void;
  open?: boolean;
  position?: 'side' | 'center';
  actions?: ReactNode;
  className?: string;
  children?: ReactNode;
}

// React passes a portal's events to its owner, where they would act on the block behind.
const stop = (event: SyntheticEvent): void => event.stopPropagation();

function OpenFlyout(props: FlyoutProps): ReactElement {
  const { title, onClose, position = 'side', actions, className, children } = props;
  const intl = useIntl();
  const titleId = useId();
  const dialog = useRef<HTMLDialogElement>(null);

  useLayoutEffect(() => {
    const element = dialog.current;
    const opener = document.activeElement;
    element?.showModal();
    element?.querySelector<HTMLElement>('[data-autofocus]')?.focus();
    return () => {
      element?.close();
      if (opener instanceof HTMLElement) opener.focus();
    };
  }, []);

  return createPortal(
    <div role="presentation" onKeyDown={stop} onPaste={stop} onSubmit={stop} onClick={stop}>
      <dialog
        ref={dialog}
        className={cx('q-flyout', `q-flyout-${position}`, className)}
        aria-labelledby={titleId}
        onCancel={(event) => {
          // A dismissed file chooser sends this event too.
          if (event.target !== event.currentTarget) return;
          event.preventDefault();
          onClose();
        }}
      >
        <div className="q-flyout-header">
          <h2 id={titleId}>{title}</h2>
          <button
            type="button"
            className="q-plain-button"
            aria-label={intl.formatMessage(messages.close)}
            onClick={onClose}
          >
            <Icon name={cross} />
          </button>
        </div>
        <div className="q-flyout-body">{children}</div>
        {actions && <div className="q-flyout-actions">{actions}</div>}
      </dialog>
    </div>,
    document.body,
  );
}

/** A modal panel. The focus starts on a child with `data-autofocus`, and returns on closing. */
export function Flyout(props: FlyoutProps): ReactElement | null {
  return props.open === false ? null : <OpenFlyout {...props} />;
}
