import type { FieldSchema } from '../../registry/types/schema';

/** A `Relation Choice` is stored as one UID, a `Relation List` as an array of them. */
export function isRelationField(field: FieldSchema): boolean {
  return field.factory === 'Relation Choice' || field.factory === 'Relation List';
}

export function relatedUids(stored: unknown): string[] {
  return [stored].flat().filter((uid) => typeof uid === 'string');
}
