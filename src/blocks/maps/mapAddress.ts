import { webAddress } from '../parts/webAddress';

/** The address if a map may be shown from it, which takes https. */
export function mapAddress(url: unknown): string | undefined {
  const address = webAddress(url);
  return address?.protocol === 'https:' ? address.href : undefined;
}
