import { PageError } from './pageOutcome';

/** Rejects with a 503 if the work takes longer. The work itself goes on. */
export async function within<Result>(milliseconds: number, work: Promise<Result>): Promise<Result> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new PageError(503)), milliseconds);
  });
  try {
    return await Promise.race([work, late]);
  } finally {
    clearTimeout(timer);
  }
}

/** Throws now, as the loader's own fault, for a value that could not be sent with the page. */
export function sendable<Value>(value: Value): Value {
  if (__SERVER__) JSON.stringify(value);
  return value;
}
