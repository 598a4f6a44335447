import { useEffect, useId } from 'react';
import type { KeyboardEvent, ReactElement, ReactNode } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { Popup } from '../../../widgets/parts/Popup';
import { placeCaret } from '../placeCaret';
import type { TextHost } from '../TextHost';
import { useSelectionAnchor } from './useSelectionAnchor';
import './panels.css';

const messages = defineMessages({ label: { id: 'Formatting', defaultMessage: 'Formatting' } });

interface Props {
  host: TextHost;
  placement: 'top' | 'bottom';
  children: ReactNode;
}

/** One tab stop after the text. Arrows move within it; a choice or Escape returns to the text. */
export function TextToolbar({ host, placement, children }: Props): ReactElement {
  const id = useId();
  const anchor = useSelectionAnchor();
  const takesFocus = host.panel === 'toolbar' && !!anchor;
  useEffect(() => {
    if (takesFocus)
      document.getElementById(id)?.querySelector('button')?.focus({ preventScroll: true });
  }, [id, takesFocus]);

  function backToText(): void {
    const isInside = document.getElementById(id)?.contains(document.activeElement);
    if (isInside) placeCaret(host, host.selection ?? 'end');
  }

  function dismiss(): void {
    if (host.panel === 'toolbar') host.show(undefined);
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const buttons = [...event.currentTarget.querySelectorAll<HTMLElement>('button')];
    const index = buttons.indexOf(event.target as HTMLElement);
    const forward = getComputedStyle(event.currentTarget).direction === 'rtl' ? -1 : 1;
    const moves = { ArrowRight: index + forward, ArrowLeft: index - forward, Home: 0, End: -1 };
    const next = moves[event.key as keyof typeof moves];
    if (event.key === 'Escape') {
      backToText();
      dismiss();
    } else if (next === undefined) return;
    else buttons.at(next % buttons.length)?.focus();
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <Popup
      id={id}
      anchor={anchor}
      placement={placement}
      className="q-text-tools"
      role="toolbar"
      aria-label={useIntl().formatMessage(messages.label)}
      onMouseDown={(event) => event.preventDefault()}
      onClickCapture={backToText}
      onClick={dismiss}
      onKeyDown={onKeyDown}
    >
      {children}
    </Popup>
  );
}
