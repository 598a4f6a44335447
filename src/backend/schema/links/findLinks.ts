import { isRecord } from '../../../document/guards';
import { propertiesOf } from '../ContentType';
import type { ContentType, Fields } from '../ContentType';
import { objectsOf } from './objects';

const LINK_KEYS = ['url', 'href', 'preview_image', '@id'];
const TAG = /<[a-z][^<>]*>/gi;
const ATTRIBUTE = /(\s(?:href|src|poster)\s*=\s*)(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))/gi;

/** Returns the address to keep. `holder` is the object that has it as a value, if it is in JSON. */
type Change = (url: string, holder?: Fields) => string;

function changeInHtml(html: string, change: Change): string {
  return html.replace(TAG, (tag) =>
    tag.replace(
      ATTRIBUTE,
      (whole, name: string, double?: string, single?: string, bare?: string) => {
        const url = double ?? single ?? bare ?? '';
        const changed = change(url);
        return changed === url ? whole : `${name}"${changed.replaceAll('"', '&quot;')}"`;
      },
    ),
  );
}

/** Links are known by their key and not by their block, so those of any add-on are found. */
function changeInObject(holder: Fields, change: Change): void {
  const changeText = (value: unknown): unknown =>
    typeof value === 'string' ? change(value, holder) : value;
  for (const key of holder['@type'] === 'URL' ? [...LINK_KEYS, 'value'] : LINK_KEYS) {
    const value = holder[key];
    if (value) holder[key] = Array.isArray(value) ? value.map(changeText) : changeText(value);
  }
  if (holder['@type'] === 'html' && typeof holder.html === 'string') {
    holder.html = changeInHtml(holder.html, change);
  }
  if (holder['content-type'] === 'text/html' && typeof holder.data === 'string') {
    holder.data = changeInHtml(holder.data, change);
  }
}

/** Changes, in place, every link of an item: in JSON, in rich text and, by `changeField`, in URL fields. */
export function changeLinks(
  type: ContentType,
  fields: Fields,
  change: Change,
  changeField = change,
): void {
  for (const { object } of objectsOf(type, fields)) changeInObject(object, change);
  for (const [name, { widget }] of Object.entries(propertiesOf(type))) {
    const value = fields[name];
    if (widget === 'url' && typeof value === 'string') fields[name] = changeField(value);
    if (widget !== 'richtext') continue;
    if (typeof value === 'string') fields[name] = changeInHtml(value, change);
    if (isRecord(value) && typeof value.data === 'string')
      value.data = changeInHtml(value.data, change);
  }
}

export function linksOf(type: ContentType, fields: Fields): string[] {
  const urls = new Set<string>();
  changeLinks(type, fields, (url) => {
    urls.add(url);
    return url;
  });
  return [...urls];
}
