import { useState } from 'react';

/**
 * Keeps what is being typed, such as "1.0" or half a date, for as long as the stored value is
 * the one it gave. A change from elsewhere, such as undo, shows `formatted` instead.
 */
export function useTypedText(
  value: unknown,
  formatted: string,
): [text: string, remember: (text: string, value: unknown) => void] {
  const [typed, setTyped] = useState<{ text: string; value: unknown }>();
  const isCurrent = typed && (typed.value ?? null) === (value ?? null);
  return [isCurrent ? typed.text : formatted, (text, given) => setTyped({ text, value: given })];
}
