import { mergePages } from '../../../document/merge/mergePages';
import type { Versions } from '../../../document/merge/types';
import { changedFields } from '../../../document/operations/changedFields';
import type { BlockHolder } from '../../../registry/types/content';
import { catchUp } from '../conflict/catchUp';
import type { EditedItem } from '../EditedItem';
import { updatePayload } from '../save/payloads';
import type { LocalDraft } from './localDraft';

/** A local draft against the page as it now is, with whatever was typed since opening. */
export function recoveryVersions(local: LocalDraft, item: EditedItem): Versions<BlockHolder> {
  const { stored, opened } = item.state;
  const current = { ...stored, ...updatePayload(stored, opened, item.draft.state.page) };
  const fields = Object.keys({ ...local.opened, ...local.page });
  return { base: local.opened, mine: local.page, theirs: catchUp(local, current, fields) };
}

/** `page` with the merged fields. One that the draft emptied is emptied here too. */
export function withRecovered(
  page: BlockHolder,
  local: LocalDraft,
  merged: BlockHolder,
): BlockHolder {
  const emptied = Object.keys(local.opened).map((name) => [name, null]);
  return { ...page, ...Object.fromEntries(emptied), ...merged };
}

/** As when the tab was closed while its save was on the way. */
export function isAlreadySaved(local: LocalDraft, item: EditedItem): boolean {
  const { page } = item.draft.state;
  const merged = mergePages(recoveryVersions(local, item), () => 'mine');
  const changes = changedFields(page, withRecovered(page, local, merged));
  return !item.hasChanges && Object.keys(changes).length === 0;
}
