import { abortedError, ApiError } from '../errors';

/** Rejects as soon as `outer` aborts or time runs out, whether or not `work` heeds its signal. */
export function withDeadline<Result>(
  timeout: number,
  outer: AbortSignal | undefined,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  return new Promise((resolve, reject) => {
    if (outer?.aborted) return reject(abortedError());
    const controller = new AbortController();
    const release = (): void => {
      clearTimeout(timer);
      outer?.removeEventListener('abort', onAbort);
    };
    const stop = (error: ApiError): void => {
      release();
      reject(error);
      controller.abort();
    };
    const onAbort = (): void => stop(abortedError());
    const onTimeout = (): void =>
      stop(new ApiError(`No reply came within ${timeout} ms.`, { status: 504, code: 'TIMEOUT' }));
    const timer = timeout > 0 && timeout < 2 ** 31 ? setTimeout(onTimeout, timeout) : undefined;
    outer?.addEventListener('abort', onAbort);
    work(controller.signal).then(resolve, reject).then(release);
  });
}
