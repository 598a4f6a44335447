import type { UnknownAction } from 'redux';

interface Read {
  extras: string;
  outcome?: UnknownAction[];
}

interface Lane {
  open: Set<Read>;
  /** The reads since the lane was last idle that nothing has superseded, oldest first. */
  reads: Read[];
}

/** Takes the actions that report a read's outcome, and gives those to dispatch. */
export type Settle = (outcome: UnknownAction[]) => UnknownAction[];

function plainExtras(action: UnknownAction): string {
  return JSON.stringify(Object.entries(action).filter(([, value]) => Object(value) !== value));
}

/**
 * Keeps a late reply from overwriting a newer one of the same type and subrequest.
 *
 * Normally the older outcome is dropped. But many reducers file results under one of the action's
 * extras, such as `url`, and need them all. So when the extras differ the older outcome is
 * delivered, and the newest is repeated after it for reducers that keep only one.
 */
export class ReadOrder {
  private lanes = new Map<string, Lane>();

  start(action: UnknownAction): Settle {
    const { subrequest, ...rest } = action;
    const key = `${action.type} ${subrequest || ''}`;
    const lane: Lane = this.lanes.get(key) ?? { open: new Set(), reads: [] };
    const read: Read = { extras: plainExtras(rest) };
    lane.reads = [...lane.reads.filter(({ extras }) => extras !== read.extras), read];
    lane.open.add(read);
    this.lanes.set(key, lane);

    return (outcome) => {
      lane.open.delete(read);
      if (!lane.open.size) this.lanes.delete(key);
      if (!lane.reads.includes(read)) return [];
      read.outcome = outcome;
      const newest = lane.reads.findLast((other) => other.outcome);
      return newest === read ? outcome : [...outcome, ...(newest?.outcome ?? [])];
    };
  }
}
