import { isRecord } from '../../../document/guards';
import type { Json } from '../../core/Feature';

export function textOf(value: unknown): string {
  return typeof value === 'string' ? value : '';
}

export function textsOf(value: unknown): string[] {
  return Array.isArray(value) ? [...new Set(value.map(textOf).filter(Boolean))] : [];
}

export function recordOf(value: unknown): Json {
  return isRecord(value) ? value : {};
}

export function isBlank(value: unknown): boolean {
  return !value || (typeof value === 'object' && Object.keys(value).length === 0);
}
