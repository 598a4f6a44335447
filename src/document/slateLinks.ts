import type { SlateElement } from '../registry/types/content';
import { valueAt } from './walk';

export interface SlateLinkTarget {
  url?: string;
  title?: string;
  newTab: boolean;
  download: boolean;
}

/** Reads both stored forms of a link: `link`, and the older `a`. */
export function slateLinkTarget(element: SlateElement): SlateLinkTarget {
  const text = (...path: Array<string | number>): string | undefined => {
    const value = valueAt(element, path);
    return typeof value === 'string' && value ? value : undefined;
  };
  const address = text('data', 'link', 'email', 'email_address');
  const subject = text('data', 'link', 'email', 'email_subject');
  const mail =
    address && `mailto:${address}${subject ? `?subject=${encodeURIComponent(subject)}` : ''}`;
  return {
    url:
      text('data', 'url') ??
      mail ??
      text('data', 'link', 'external', 'external_link') ??
      text('data', 'link', 'internal', 'internal_link', 0, '@id') ??
      text('url'),
    title: text('data', 'title'),
    newTab: (text('data', 'target') ?? text('data', 'link', 'external', 'target')) === '_blank',
    download: Boolean(valueAt(element, ['data', 'download'])),
  };
}
