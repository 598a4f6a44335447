import { useEffect, useLayoutEffect, useRef } from 'react';
import type { KeyboardEvent, ReactElement, ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { defineMessages, useIntl } from 'react-intl';
import './sidebar.css';

const messages = defineMessages({
  label: { id: 'More settings', defaultMessage: 'More settings' },
});

interface Props {
  open?: boolean;
  /** Called for Escape and for a press outside. */
  onClose?: () => void;
  /** Dims the rest of the screen. */
  overlay?: boolean;
  children?: ReactNode;
}

function OpenPopup({ onClose, overlay, children }: Props): ReactElement {
  const intl = useIntl();
  const panel = useRef<HTMLElement>(null);
  // React knows that a dialog opened from here is inside, and the DOM does not.
  const ownPress = useRef<Event>();

  useLayoutEffect(() => {
    const element = panel.current;
    const opener = document.activeElement;
    if (!element?.contains(opener)) element?.focus();
    return () => {
      if (opener instanceof HTMLElement && element?.contains(document.activeElement))
        // React puts the focus back where it was once it has removed the panel.
        queueMicrotask(() => opener.focus());
    };
  }, []);

  useEffect(() => {
    const onPress = (event: Event): unknown => event !== ownPress.current && onClose?.();
    document.addEventListener('mousedown', onPress);
    return () => document.removeEventListener('mousedown', onPress);
  }, [onClose]);

  function onKeyDown(event: KeyboardEvent): void {
    event.stopPropagation();
    if (event.key === 'Escape' && !event.defaultPrevented) onClose?.();
  }

  return createPortal(
    <>
      {overlay && <div className="q-sidebar-veil" />}
      <div
        role="presentation"
        onKeyDown={onKeyDown}
        onClick={(event) => event.stopPropagation()}
        onMouseDownCapture={(event) => (ownPress.current = event.nativeEvent)}
      >
        <aside
          ref={panel}
          className="sidebar-container q-sidebar-popup"
          aria-label={intl.formatMessage(messages.label)}
          tabIndex={-1}
        >
          {children}
        </aside>
      </div>
    </>,
    document.body,
  );
}

/** A second panel over the sidebar. It is not modal, so the block stays in sight. */
export function SidebarPopup(props: Props): ReactElement | null {
  return props.open ? <OpenPopup {...props} /> : null;
}
