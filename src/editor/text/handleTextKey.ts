import type { KeyboardEvent } from 'react';
import { keyName } from '../keys';
import { catchUpWithBrowser } from './browserSelection';
import type { TextFeature } from './features/types';
import type { TextHost } from './TextHost';

/** Digits go by their position, except with Ctrl+Alt, which types characters on many keyboards. */
function shortcutName({ nativeEvent: event }: KeyboardEvent): string {
  const name = keyName(event);
  const digit = /^Digit(\d)$/.exec(event.code)?.[1];
  const isPositional = event.metaKey || (event.ctrlKey && !event.altKey);
  return digit && isPositional ? name.replace(/.$/u, digit) : name;
}

export function handleTextKey<Host extends TextHost>(
  host: Host,
  features: Array<TextFeature<Host>>,
  event: KeyboardEvent,
): void {
  const name = shortcutName(event);
  const handlers = features.flatMap(({ shortcuts }) => shortcuts?.[name] ?? []).reverse();
  if (handlers.length === 0 || event.defaultPrevented) return;
  catchUpWithBrowser(host);
  if (handlers.some((handler) => handler(host))) event.preventDefault();
}
