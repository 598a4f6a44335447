import { isRecord } from '../guards';

/** Whether two values would be stored alike. Key order and undefined keys do not count. */
export function isSameValue(one: unknown, other: unknown): boolean {
  if (Object.is(one, other)) return true;
  if (Array.isArray(one) && Array.isArray(other)) {
    return one.length === other.length && one.every((item, at) => isSameValue(item, other[at]));
  }
  if (!isRecord(one) || !isRecord(other)) return false;
  if (one instanceof Date || other instanceof Date) return Number(one) === Number(other);
  return Object.keys({ ...one, ...other }).every((key) => isSameValue(one[key], other[key]));
}
