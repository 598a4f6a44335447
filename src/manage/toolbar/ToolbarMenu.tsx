import chevron from 'lucide-static/icons/chevron-down.svg';
import { useEffect, useId, useRef, useState } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { Icon } from '../../site/Icon';

interface Props {
  label: ReactNode;
  /** Gets the function that closes the menu, and gives list items. */
  children: (close: () => void) => ReactNode;
}

/** A button that discloses a list. Escape, or a click or focus elsewhere, closes it. */
export function ToolbarMenu({ label, children }: Props): ReactElement {
  const [open, setOpen] = useState(false);
  const listId = useId();
  const root = useRef<HTMLDivElement>(null);
  const button = useRef<HTMLButtonElement>(null);

  function close(): void {
    setOpen(false);
    button.current?.focus();
  }

  useEffect(() => {
    if (!open) return undefined;
    const listening = new AbortController();
    const { signal } = listening;
    const closeIfOutside = ({ target }: Event): void => {
      if (!root.current?.contains(target as Node)) setOpen(false);
    };
    document.addEventListener('pointerdown', closeIfOutside, { signal });
    document.addEventListener('focusin', closeIfOutside, { signal });
    document.addEventListener('keydown', ({ key }) => key === 'Escape' && close(), { signal });
    return () => listening.abort();
  }, [open]);

  return (
    <div className="q-toolbar-menu" ref={root}>
      <button
        ref={button}
        type="button"
        className="q-toolbar-item"
        aria-expanded={open}
        aria-controls={open ? listId : undefined}
        onClick={() => setOpen(!open)}
      >
        {label}
        <Icon name={chevron} size="1em" className="q-toolbar-chevron" />
      </button>
      {open && <ul id={listId}>{children(close)}</ul>}
    </div>
  );
}
