const SIZE = 32;

/** Which stretch each block is in. Numbers never fall along the page. */
export type Stretches = Map<string, number>;

export function firstStretches(ids: string[]): Stretches {
  return new Map(ids.map((id, index) => [id, Math.floor(index / SIZE)]));
}

/**
 * A block that changes stretch is mounted anew, so blocks keep theirs where the order allows,
 * and `pinned`, which has the focus, always does. A new block joins the one before it.
 */
export function nextStretches(
  before: Stretches,
  ids: string[],
  pinned: string | undefined,
): Stretches {
  const pinnedAt = ids.indexOf(pinned ?? '');
  const ceiling = before.get(pinned ?? '') ?? Infinity;
  let current = 0;
  return new Map(
    ids.map((id, index) => {
      const own = before.get(id) ?? current;
      current = Math.max(current, index < pinnedAt ? Math.min(own, ceiling) : own);
      return [id, current];
    }),
  );
}
