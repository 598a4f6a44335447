import { isAbsoluteUrl } from '../../document/urls';

const EMAIL = /^[^\s@/:]+@[^\s@/:]+$/;
const HOST = /^(?:[\p{L}\d-]+(?:\.[\p{L}\d-]+)+|localhost)(?::\d+)?(?:[/?#]|$)/u;

/** Adds the scheme that people leave out of a host name or an email address. */
export function completeUrl(typed: string): string {
  const text = typed.trim();
  if (HOST.test(text)) return `https://${text}`;
  return !isAbsoluteUrl(text) && EMAIL.test(text) ? `mailto:${text}` : text;
}
