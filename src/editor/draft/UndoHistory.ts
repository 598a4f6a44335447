import type { Snapshot } from './types';

const MOST_STEPS = 500;
const RUN_PAUSE_MS = 1000;

interface Step {
  before: Snapshot;
  after: Snapshot;
}

/** Keeps whole pages, which is cheap because they share all that a step left alone. */
export class UndoHistory {
  private done: Step[] = [];
  private undone: Step[] = [];
  private run?: { key: string; time: number };

  get canUndo(): boolean {
    return this.done.length > 0;
  }

  get canRedo(): boolean {
    return this.undone.length > 0;
  }

  record(before: Snapshot, after: Snapshot, key?: string): void {
    const time = Date.now();
    const last = this.done.at(-1);
    const continues = this.run && this.run.key === key && time - this.run.time < RUN_PAUSE_MS;
    if (last && continues) last.after = after;
    else this.done = [...this.done.slice(1 - MOST_STEPS), { before, after }];
    this.undone = [];
    this.run = key === undefined ? undefined : { key, time };
  }

  /** Makes a change part of the last step, and leaves what can be redone. */
  amend(after: Snapshot): void {
    const last = this.done.at(-1);
    if (last) last.after = { ...last.after, page: after.page };
  }

  /** Changes the page of every step, though only once that step is undone or redone. */
  rebase(update: (page: Snapshot['page']) => Snapshot['page']): void {
    const updated = (snapshot: Snapshot): Snapshot => ({
      selection: snapshot.selection,
      get page() {
        return update(snapshot.page);
      },
    });
    for (const step of [...this.done, ...this.undone])
      Object.assign(step, { before: updated(step.before), after: updated(step.after) });
    this.endRun();
  }

  endRun(): void {
    this.run = undefined;
  }

  undo(): Snapshot | undefined {
    return this.shift(this.done, this.undone)?.before;
  }

  redo(): Snapshot | undefined {
    return this.shift(this.undone, this.done)?.after;
  }

  private shift(from: Step[], to: Step[]): Step | undefined {
    const step = from.pop();
    if (step) to.push(step);
    this.endRun();
    return step;
  }
}
