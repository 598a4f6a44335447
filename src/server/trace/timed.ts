import createDebug from 'debug';

export interface Trace {
  /** Whether `DEBUG` asks for it. */
  enabled: boolean;
  /** Starts the clock. The result writes the line, with a word on how the work ended. */
  begin(label: string): (outcome?: string) => void;
  /** Returns and throws what `work` does, and writes the line once that has settled. */
  time<Result>(label: string, work: () => Result): Result;
}

/** Only the status, since an error's message may repeat what was sent. */
function failure(error: unknown): string {
  const status = (error as { status?: unknown } | null)?.status;
  return typeof status === 'number' ? `failed with ${status}` : 'failed';
}

/** Timings for `DEBUG=quoin:<topic>`, on standard error. */
export function traceOf(topic: string): Trace {
  const log = createDebug(`quoin:${topic}`);
  const begin: Trace['begin'] = (label) => {
    const start = performance.now();
    return (outcome) => {
      const line = [label, outcome, `${(performance.now() - start).toFixed(1)} ms`];
      // A label may hold a visitor's text, and a terminal would obey its control characters.
      log(
        '%s',
        line
          .filter(Boolean)
          .join(' ')
          .replace(/\p{Cc}/gu, '?'),
      );
    };
  };
  function time<Result>(label: string, work: () => Result): Result {
    if (!log.enabled) return work();
    const end = begin(label);
    const fail = (error: unknown): void => end(failure(error));
    try {
      const result = work();
      // `getAsyncData` returns a list of promises.
      const pending = [result].flat().filter((part) => part instanceof Promise);
      if (pending.length > 0) Promise.all(pending).then(() => end(), fail);
      else end();
      return result;
    } catch (error) {
      fail(error);
      throw error;
    }
  }
  return { enabled: log.enabled, begin, time };
}
