import { useState } from 'react';

/**
 * The first value seen for a key. Other requests replace or empty the store's content while a
 * page is being edited, which must not close the editor or shift what it compares with.
 */
export function useFirstValue<Value>(value: Value, key: string): Value {
  const [first, setFirst] = useState({ value, key });
  if (first.key === key && (first.value || !value)) return first.value;
  setFirst({ value, key });
  return value;
}
