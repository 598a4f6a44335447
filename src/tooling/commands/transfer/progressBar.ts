import type { Progress } from '../../../backend/transfer/Progress';

const WIDTH = 24;
const REDRAW_MS = 100;
const LINE_MS = 5000;
const CLEAR_LINE = '\r\x1b[K';

interface ProgressBar {
  progress: Progress;
  /** Makes room for other output. */
  clear(): void;
}

/** A bar on a terminal. Elsewhere, a line when a stage starts or ends, and every few seconds. */
export function progressBar(stream: {
  isTTY?: boolean;
  write(text: string): unknown;
}): ProgressBar {
  let last = { stage: '', time: 0 };
  return {
    progress(stage, done, total) {
      const isDue = Date.now() - last.time >= (stream.isTTY ? REDRAW_MS : LINE_MS);
      if (stage === last.stage && done !== total && !isDue) return;
      last = { stage, time: Date.now() };
      const count = total ? `${done} of ${total}` : `item ${done}`;
      const bar = total ? `[${'#'.repeat((WIDTH * done) / total).padEnd(WIDTH, '-')}] ` : '';
      stream.write(stream.isTTY ? `${CLEAR_LINE}${stage} ${bar}${count}` : `${stage} ${count}\n`);
    },
    clear() {
      if (stream.isTTY) stream.write(CLEAR_LINE);
    },
  };
}
