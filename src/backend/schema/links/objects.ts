import { isRecord } from '../../../document/guards';
import { walkBlocks } from '../../../document/walk';
import { propertiesOf } from '../ContentType';
import type { ContentType, Fields } from '../ContentType';

export interface Found {
  object: Fields;
  /** The id of the innermost block around it, or else the name of its field. */
  block: string;
}

/** Every object at any depth of an item's blocks and other JSON fields. */
export function objectsOf(type: ContentType, fields: Fields): Found[] {
  const ids = new Map<unknown, string>(
    walkBlocks(fields, { unlisted: true }).map(({ data, id }) => [data, id]),
  );
  const waiting = Object.entries(propertiesOf(type))
    .filter(([, field]) => field.widget === 'json')
    .map(([name]) => ({ value: fields[name], around: name }));
  const found: Found[] = [];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { value } = next;
    if (typeof value !== 'object' || value === null) continue;
    const block = ids.get(value) ?? next.around;
    if (isRecord(value)) found.push({ object: value, block });
    for (const inner of Object.values(value)) {
      if (typeof inner === 'object') waiting.push({ value: inner, around: block });
    }
  }
  return found;
}
