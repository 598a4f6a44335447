import { flattenToAppURL } from 'quoin-cms';

/** The address in a link list, a link or a text: a path, if it is on this site. */
export function filePath(stored: unknown): string | undefined {
  const [link] = [stored].flat();
  const address: unknown = typeof link === 'string' ? link : Object(link)['@id'];
  return typeof address === 'string' && address ? flattenToAppURL(address) : undefined;
}
