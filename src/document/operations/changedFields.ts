import type { FormData } from '../../registry/types/schema';
import { isSameValue } from './isSameValue';

/** The body of a PATCH. An emptied field is `null`, since JSON would drop `undefined`. */
export function changedFields(before: FormData, after: FormData): FormData {
  const changes: FormData = {};
  for (const name of Object.keys({ ...before, ...after })) {
    const value = after[name] ?? null;
    if (!isSameValue(before[name] ?? null, value)) changes[name] = value;
  }
  return changes;
}
