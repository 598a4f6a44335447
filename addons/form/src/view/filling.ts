import { own } from '../model/stored';
import type { FormError, Stored } from '../model/types';
import type { Outcome } from './deliver';

/** Where a visitor has got to with a form. It is JSON, so the server can hand it over. */
export interface Filling extends Outcome {
  /** What has been entered, over the prefilled answers. */
  entered: Stored;
  /** The errors of the last try. They stay listed while `errors` are mended, so nothing jumps. */
  summary: FormError[];
}

/** What the block's loader gives, on the server only. */
export interface Loaded {
  submissionId: string;
  /** The outcome of a post without JavaScript. */
  filling?: Filling;
  captchaEntries?: Record<string, string>;
}

export const UNTOUCHED: Filling = { entered: {}, codes: {}, errors: [], summary: [] };

export const withError = (filling: Filling, field: string, error?: FormError): Filling => ({
  ...filling,
  errors: [...filling.errors.filter((one) => one.field !== field), ...(error ? [error] : [])],
});

export function withAnswer(filling: Filling, field: string, value: unknown): Filling {
  // A code belongs to the address that it was mailed to.
  const { [field]: _stale, ...codes } = filling.codes;
  const entered = { ...filling.entered, [field]: value };
  return withError({ ...filling, entered, codes }, field);
}

/** Whether the error is about the field's one-time code rather than its answer. */
export const isAboutCode = ({ field = '', code }: FormError, { codes }: Filling): boolean =>
  code.startsWith('code') && own(codes, field) !== undefined;
