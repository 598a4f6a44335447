import type { ReactElement } from 'react';
import type { QueryIndex } from '../../document/querystring/types';

interface IndexOptionsProps {
  indexes: Array<[name: string, index: QueryIndex]>;
  /** Stays on offer even if it is not among the indexes. */
  chosen?: string;
}

/** The options of a `select`, in the backend's groups. */
export function IndexOptions({ indexes, chosen }: IndexOptionsProps): ReactElement {
  const sorted = [...indexes].sort(([, a], [, b]) => a.title.localeCompare(b.title));
  const groups = [...new Set(sorted.map(([, { group }]) => group ?? ''))].sort().reverse();
  return (
    <>
      {chosen && !indexes.some(([name]) => name === chosen) && <option>{chosen}</option>}
      {groups.map((label) => (
        <optgroup key={label} label={label}>
          {sorted
            .filter(([, { group }]) => (group ?? '') === label)
            .map(([name, { title }]) => (
              <option key={name} value={name}>
                {title}
              </option>
            ))}
        </optgroup>
      ))}
    </>
  );
}
