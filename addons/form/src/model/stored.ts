import type { Stored } from './types';

// Stored blocks and posted bodies may hold anything, so they are read through these.

export const isRecord = (value: unknown): value is Stored =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const recordOf = (value: unknown): Stored => (isRecord(value) ? value : {});

export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

export const textOf = (value: unknown): string =>
  ['string', 'number', 'boolean'].includes(typeof value) ? String(value) : '';

/** Rich text is stored as a string or as `{ data }`. */
export const htmlOf = (value: unknown): string => textOf(isRecord(value) ? value.data : value);

/** A field may well be called "constructor". */
export const own = <Value>(record: Record<string, Value>, key: string): Value | undefined =>
  Object.hasOwn(record, key) ? record[key] : undefined;
