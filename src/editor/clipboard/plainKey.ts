import { keyName } from '../keys';

// A paste event does not say which keys caused it.
let isHeld = false;

function note(event: KeyboardEvent): void {
  isHeld = event.type === 'keydown' && /^mod\+(alt\+)?shift\+v$/.test(keyName(event));
}

/** Safe to call any number of times. */
export function watchPlainKey(): void {
  globalThis.document?.addEventListener('keydown', note, true);
  globalThis.document?.addEventListener('keyup', note, true);
}

export function isPlainKeyHeld(): boolean {
  return isHeld;
}
