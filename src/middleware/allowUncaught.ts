import { ApiError } from './errors';

/** A failed request is already in the state, so nobody has to catch it. A bug is still logged. */
export function allowUncaught<Result>(promise: Promise<Result>): Promise<Result> {
  promise.catch((error: unknown) => {
    if (!(error instanceof ApiError)) console.error(error);
  });
  return promise;
}
