export type Side = 'mine' | 'theirs';

/** Two versions of something, and the one that both started from. */
export type Versions<Value> = Record<'base' | Side, Value>;

export interface Conflict {
  /** Stays the same when the merge is repeated with the answers. */
  key: string;
  kind: 'field' | 'block' | 'order';
  /** The field's name or the block's id. */
  name: string;
  /** A block that this side deleted is undefined. An order is a list of the blocks. */
  mine: unknown;
  theirs: unknown;
}

/** Decides a conflict. It may be asked about the same key more than once. */
export type Choose = (conflict: Conflict) => Side;
