import { flattenToAppURL } from 'quoin-cms';
import { textOf } from '../stored';

/** One spelling for each provider, always on this site. Empty if there is none. */
export function providerPath(url: unknown): string {
  const path = flattenToAppURL(textOf(url).trim())
    .replace(/^(https?:)?\/\/[^/]*/i, '')
    .replace(/[?#].*/s, '')
    .replace(/\/(@@download|@connector-data)(\/.*)?$/, '');
  const steps = path.split('/').filter(Boolean);
  const plain = steps.map((step) => `/${step}`).join('');
  try {
    return decodeURI(plain);
  } catch {
    return plain;
  }
}
