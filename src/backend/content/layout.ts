import type { Json } from '../core/Feature';
import { invalidFields } from '../http/errors';

export const isLayoutName = (value: unknown): value is string =>
  typeof value === 'string' && /^[\w@.-]{1,100}$/.test(value);

/** The `layout` that a client asks for. It names a view, and is in no type's schema. */
export function chosenLayout({ layout }: Json): { layout?: string } {
  if (layout == null) return {};
  if (isLayoutName(layout)) return { layout };
  throw invalidFields([{ field: 'layout', message: 'This is not the name of a view.' }]);
}
