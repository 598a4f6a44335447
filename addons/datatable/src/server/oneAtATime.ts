import { TableError } from '../parse/TableError';

const MAX_WAITING = 32;

/** A queue for work that needs much memory. When it is full, more work is refused at once. */
export function oneAtATime(): <Result>(work: () => Promise<Result>) => Promise<Result> {
  let last: Promise<unknown> = Promise.resolve();
  let waiting = 0;
  return async (work) => {
    if (waiting >= MAX_WAITING)
      throw new TableError('unavailable', 'The server is busy with other tables. Try again.');
    waiting++;
    const result = last.then(work);
    const leave = (): void => void waiting--;
    last = result.then(leave, leave);
    return result;
  };
}

/** Such a queue for each key, kept only while it has work. */
export function oneAtATimeByKey(): <Result>(
  key: string,
  work: () => Promise<Result>,
) => Promise<Result> {
  const queues = new Map<string, { run: ReturnType<typeof oneAtATime>; users: number }>();
  return async (key, work) => {
    const queue = queues.get(key) ?? { run: oneAtATime(), users: 0 };
    queues.set(key, queue);
    queue.users++;
    try {
      return await queue.run(work);
    } finally {
      if (--queue.users === 0) queues.delete(key);
    }
  };
}
