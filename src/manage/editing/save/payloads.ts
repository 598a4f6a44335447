import { changedFields } from '../../../document/operations/changedFields';
import { blockFieldNames } from '../../../editor/sidebar/pageSchema';
import type { BlockHolder } from '../../../registry/types/content';
import type { FormData } from '../../../registry/types/schema';
import { pick } from '../conflict/catchUp';

/** Only what has a value: Plone refuses an empty one for many fields that it lets be absent. */
export function createPayload(type: string, page: BlockHolder): FormData {
  const hasValue = (value: unknown): boolean =>
    value != null && value !== '' && !(Array.isArray(value) && value.length === 0);
  const filled = Object.entries(page).filter(([, value]) => hasValue(value));
  return { ...Object.fromEntries(filled), '@type': type };
}

/** Only what was edited. Blocks that opening made up are sent once any block is touched. */
export function updatePayload(
  stored: BlockHolder,
  opened: BlockHolder,
  page: BlockHolder,
): FormData {
  const touched = changedFields(opened, page);
  const names = blockFieldNames(page);
  if (!names.some((name) => name in touched)) return touched;
  return { ...touched, ...changedFields(pick(stored, names), pick(page, names)) };
}
