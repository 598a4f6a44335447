import type { Draft } from './Draft';

const byDraft = new WeakMap<Draft, Map<string, string>>();

/** For each container that shows one of its parts at a time, as tabs do, the part that is open. */
export function openPartsOf(draft: Draft): Map<string, string> {
  const parts = byDraft.get(draft) ?? new Map<string, string>();
  byDraft.set(draft, parts);
  return parts;
}
