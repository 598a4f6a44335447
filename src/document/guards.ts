import type { BlockData } from '../registry/types/content';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isBlock(value: unknown): value is BlockData {
  return isRecord(value) && typeof value['@type'] === 'string';
}
