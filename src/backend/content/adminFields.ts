import { isDeepStrictEqual } from 'node:util';
import { isSiteAdmin } from '../access/isSiteAdmin';
import type { Context } from '../core/context';
import type { Save } from '../core/Feature';
import { HttpError } from '../http/errors';
import { propertiesOf, requiredOf } from '../schema/ContentType';
import type { ContentType } from '../schema/ContentType';

/** A form sends an empty text or list for what was never set. */
const settled = (value: unknown): unknown =>
  value === '' || (Array.isArray(value) && value.length === 0) ? null : (value ?? null);

/** Whether the user may set every field that a new item of this type needs. */
export function mayFillIn({ user }: Context, type: ContentType): boolean {
  return isSiteAdmin(user) || !requiredOf(type).some((name) => type.adminsOnly?.includes(name));
}

export function checkAdminFields({ user }: Context, { type, fields, previous }: Save): void {
  if (!type.adminsOnly || isSiteAdmin(user)) return;
  const properties = propertiesOf(type);
  for (const name of type.adminsOnly) {
    const { title = name, default: usual } = properties[name] ?? {};
    const [before, after] = [previous?.fields[name] ?? usual, fields[name] ?? usual];
    if (isDeepStrictEqual(settled(before), settled(after))) continue;
    const message = `Only an administrator may set "${title}" of a ${type.title}.`;
    throw new HttpError(403, 'Forbidden', message);
  }
}
