import { locateBlock } from '../../document/operations/outline';
import type { BlockHolder } from '../../registry/types/content';
import type { DraftState, FieldErrors } from './types';

type Errors = Pick<DraftState, 'errors' | 'blocksErrors'>;

function stillOpen(errors: FieldErrors, before?: BlockHolder, after?: BlockHolder): FieldErrors {
  const open = Object.entries(errors).filter(([name]) => after && before?.[name] === after[name]);
  return open.length === Object.keys(errors).length ? errors : Object.fromEntries(open);
}

/** An error goes once its field has been edited, or its block deleted. */
export function openErrors({ errors, blocksErrors, page }: DraftState, next: BlockHolder): Errors {
  const blocks = Object.entries(blocksErrors)
    .map(([id, own]): [string, FieldErrors] => [
      id,
      stillOpen(own, locateBlock(page, id)?.data, locateBlock(next, id)?.data),
    ])
    .filter(([, open]) => Object.keys(open).length > 0);
  return { errors: stillOpen(errors, page, next), blocksErrors: Object.fromEntries(blocks) };
}
