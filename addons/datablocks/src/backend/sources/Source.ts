import type { Cell } from '../protocol';
import type { Grammar } from '../sql/tokens';
import type { Query } from '../sql/writeStatement';

export interface Result {
  names: string[];
  rows: Cell[][];
  /** As it was sent. */
  bytes: number;
}

export interface Source {
  /** It may hold a password: for keys only. */
  address: string;
  grammar: Grammar;
  /** Stops its work and rejects once `signal` is aborted. */
  run(query: Query, signal: AbortSignal): Promise<Result>;
}
