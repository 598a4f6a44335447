import type { Draft } from '../../../editor/draft/Draft';
import { errorsByField, problemText } from '../../../widgets/form/validate';
import type { Problem } from '../../../widgets/form/validate';

const MOST_LISTED = 3;

/** A problem with a field of the page, or of one of its blocks. */
export interface Fault extends Problem {
  block?: { id: string; title: string };
}

export interface SaveFailure {
  reason: string;
  /** The first field at fault. */
  fault?: Fault;
}

/** Marks the fields in the draft, and sums the faults up. Undefined if there are none. */
export function showFaults(draft: Draft, faults: Fault[]): SaveFailure | undefined {
  const errorsOf = (id?: string): ReturnType<typeof errorsByField> =>
    errorsByField(faults.filter(({ block }) => block?.id === id));
  const blocks = faults.flatMap(({ block }) => (block ? [[block.id, errorsOf(block.id)]] : []));
  draft.setErrors(errorsOf(), Object.fromEntries(blocks));
  if (faults.length === 0) return undefined;
  const lines = faults.map(({ block, labels, message }) =>
    problemText([block?.title ?? '', ...labels], message),
  );
  const listed = lines.length > MOST_LISTED ? [...lines.slice(0, MOST_LISTED), '…'] : lines;
  return { reason: listed.join(' '), fault: faults.find(({ path }) => path.length > 0) };
}
