import type { Json } from '../core/Feature';
import type { StoredFile } from '../media/StoredFile';

/** A row of the table `leftovers`. Each part is by field name. */
export interface Leftovers {
  values: Json;
  files: Record<string, StoredFile>;
  relations: Record<string, string[]>;
}

export function noLeftovers(): Leftovers {
  // Without a prototype, because the names come from a file.
  return {
    values: Object.create(null),
    files: Object.create(null),
    relations: Object.create(null),
  };
}
