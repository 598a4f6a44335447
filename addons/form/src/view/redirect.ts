import { flattenToAppURL } from 'quoin-cms';
import type { FormModel } from '../model/types';

/** Where the visitor goes afterwards, if that is a web page. */
export function redirectOf({ redirect }: FormModel): string | undefined {
  const url = redirect && (flattenToAppURL(redirect.trim()) || '/');
  return url && /^(https?:\/\/|\/(?![/\\\s]))/i.test(url) ? url : undefined;
}
