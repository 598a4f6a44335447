import type { Mail } from 'quoin-cms/backend';
import { setting } from '../settings';

/** `7bit` and `8bit` cannot carry every text, so with them each mail gets what suits it. */
export function transferEncoding(): Mail['transferEncoding'] {
  const wanted = setting('MAIL_CONTENT_TRANSFER_ENCODING').toLowerCase();
  return wanted === 'base64' || wanted === 'quoted-printable' ? wanted : undefined;
}
