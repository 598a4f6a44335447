// Stored data may be anything, so views read it through these.

export type Fields = Record<string, unknown>;

export const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const fieldsOf = (value: unknown): Fields => (isFields(value) ? value : {});

export const textOf = (value: unknown): string =>
  ['string', 'number', 'boolean'].includes(typeof value) ? String(value) : '';

export const textsOf = (value: unknown): string[] => [value].flat().map(textOf).filter(Boolean);

export const recordsOf = (value: unknown): Fields[] =>
  Array.isArray(value) ? value.filter(isFields) : [];

export const wholeOf = (value: unknown, fallback: number): number =>
  /^-?\d+$/.test(textOf(value)) ? Number(value) : fallback;

/** A name such as `constructor` finds nothing. */
export const own = <Value>(table: Record<string, Value>, name: string): Value | undefined =>
  Object.hasOwn(table, name) ? table[name] : undefined;
