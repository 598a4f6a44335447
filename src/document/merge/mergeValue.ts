import { isSameContent } from './isSameContent';
import type { Side, Versions } from './types';

/** Takes the side that changed. `decide` is asked only if both did, and differently. */
export function mergeValue<Value>(versions: Versions<Value>, decide: () => Side): Value {
  const { base, mine, theirs } = versions;
  if (isSameContent(base, theirs) || isSameContent(mine, theirs)) return mine;
  return isSameContent(base, mine) ? theirs : versions[decide()];
}
