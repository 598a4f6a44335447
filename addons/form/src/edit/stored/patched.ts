import type { Stored } from '../../model/types';

/** `record` with `changes`, of which null and undefined remove their key. */
export function patched(record: Stored, changes: Stored): Stored {
  const next = { ...record, ...changes };
  for (const [key, value] of Object.entries(changes)) {
    if (value === undefined || value === null) delete next[key];
  }
  return next;
}
