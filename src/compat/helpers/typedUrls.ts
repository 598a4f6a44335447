import { isAbsoluteUrl, isSafeUrl } from '../../document/urls';
import { completeUrl } from '../../widgets/text/completeUrl';

export const isMail = (text: string): boolean =>
  /^(mailto:)?[^\s@/:]+@[^\s@/:.]+(\.[^\s@/:.]+)+$/.test(text);

export const isTelephone = (text: string): boolean => /^(tel:)?\+?[\d(][\d ()-]{4,}\d$/.test(text);

export const isUrl = (text: string): boolean =>
  /^(https?|ftp):\/\/[^\s/]\S*$/i.test(text) && URL.canParse(text);

export const normalizeUrl = (text: string): string => completeUrl(text);

export const normaliseMail = (text: string): string => text.replace(/^(mailto:)?/i, 'mailto:');

export const normalizeTelephone = (text: string): string => text.replace(/^(tel:)?/i, 'tel:');

export function removeProtocol(url: string, protocol = 'https://'): string {
  return url.startsWith(protocol) ? url.slice(protocol.length) : url.replace(/^https?:\/\//, '');
}

/** What somebody typed as a link, with its scheme. An address that would run script is not valid. */
export function checkAndNormalizeUrl(typed: string): { url: string; isValid: boolean } {
  const text = typed.trim();
  if (isMail(text)) return { url: normaliseMail(text), isValid: true };
  if (isTelephone(text)) return { url: normalizeTelephone(text), isValid: true };
  const url = completeUrl(text);
  const isLocal = /^[/#]/.test(url) && !isAbsoluteUrl(url);
  return { url, isValid: isSafeUrl(url) && (isLocal || isUrl(url)) };
}

export const URLUtils = {
  checkAndNormalizeUrl,
  isMail,
  isTelephone,
  isUrl,
  normaliseMail,
  normalizeTelephone,
  normalizeUrl,
};
