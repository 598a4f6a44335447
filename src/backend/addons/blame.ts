import { HttpError } from '../http/errors';
import { StorageUnavailable } from '../storage/errors';

/** Runs an add-on's code. A fault in it is logged with `culprit`, and a refusal passes as it is. */
export async function blame<Result>(
  culprit: string,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (cause) {
    if (cause instanceof HttpError || cause instanceof StorageUnavailable) throw cause;
    throw new Error(`${culprit} failed`, { cause });
  }
}
