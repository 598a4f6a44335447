import type { SlotArgs } from './types/config';
import type { AnyComponent } from './types/schema';

export type SlotPredicate = (args: SlotArgs) => boolean;

export interface SlotCandidate {
  component: AnyComponent;
  predicates?: SlotPredicate[];
}

export interface Slot {
  /** Names in the order in which they render. */
  slots: string[];
  data: Record<string, SlotCandidate[]>;
}

export interface SlotMove {
  slot: string;
  name: string;
  position?: number;
  action?: 'before' | 'after' | 'first' | 'last';
  target?: string;
}

const isFallback = (candidate: SlotCandidate): boolean => !candidate.predicates?.length;

export function addCandidate(slot: Slot, name: string, candidate: SlotCandidate): void {
  const earlier = slot.data[name] ?? [];
  const kept = isFallback(candidate) ? earlier.filter((other) => !isFallback(other)) : earlier;
  slot.data[name] = [...kept, candidate];
  if (!slot.slots.includes(name)) slot.slots.push(name);
}

/** Per name: the newest candidate whose predicates all pass, else the one without predicates. */
export function chooseComponents(
  slot: Slot,
  args: SlotArgs,
): Array<{ name: string; component: AnyComponent }> {
  return slot.slots.flatMap((name) => {
    const candidates = slot.data[name] ?? [];
    const chosen =
      candidates.findLast(
        (candidate) => !isFallback(candidate) && candidate.predicates?.every((test) => test(args)),
      ) ?? candidates.find(isFallback);
    return chosen ? [{ name, component: chosen.component }] : [];
  });
}

function destinationOf(others: string[], { slot, position, action, target }: SlotMove): number {
  if ((position === undefined) === (action === undefined)) {
    throw new Error(`To reorder the slot "${slot}", give either "position" or "action".`);
  }
  if (position !== undefined) return position;
  if (action === 'first') return 0;
  if (action === 'last') return others.length;
  const index = others.indexOf(target ?? '');
  if (index < 0) {
    throw new Error(`"${action}" needs a "target" in the slot "${slot}": ${others.join(', ')}.`);
  }
  return action === 'after' ? index + 1 : index;
}

export function moveName(slot: Slot, move: SlotMove): void {
  if (!slot.slots.includes(move.name)) {
    throw new Error(`The slot "${move.slot}" has no component named "${move.name}".`);
  }
  const others = slot.slots.filter((name) => name !== move.name);
  others.splice(destinationOf(others, move), 0, move.name);
  slot.slots = others;
}
