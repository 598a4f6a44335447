type KeyPress = Pick<
  KeyboardEvent,
  'key' | 'code' | 'keyCode' | 'isComposing' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'
>;

// Safari ends a composition before the key that confirmed it, which then has only this code.
const IME_KEY_CODE = 229;

/**
 * A press as `mod+shift+z` or `enter`, where `mod` is Ctrl or Command.
 * Keys that belong to an input method give `''`.
 */
export function keyName(event: KeyPress): string {
  if (event.isComposing || event.keyCode === IME_KEY_CODE || !event.key) return '';
  // On a Greek or Cyrillic keyboard, shortcuts go by the key's position.
  const position = /^[^ -~]$/.test(event.key) ? /^Key(.)$/.exec(event.code)?.[1] : undefined;
  return [
    (event.ctrlKey || event.metaKey) && 'mod',
    event.altKey && 'alt',
    event.shiftKey && 'shift',
    (position ?? event.key).toLowerCase(),
  ]
    .filter(Boolean)
    .join('+');
}
