import { isRecord } from '../../../document/guards';
import { changedFields } from '../../../document/operations/changedFields';
import { isSameValue } from '../../../document/operations/isSameValue';
import { blockFieldNames } from '../../../editor/sidebar/pageSchema';
import type { BlockHolder } from '../../../registry/types/content';
import { draftKeys, removeDrafts } from '../../localDraftKeys';
import { pick } from '../conflict/catchUp';
import type { Baseline, EditedItem } from '../EditedItem';

const FORMAT = 1;

/** The fields that were changed, and what they were before. */
export interface LocalDraft extends Baseline {
  key: string;
  time: number;
  page: BlockHolder;
}

/** Keeps the unsaved changes, or removes the entry if there are none. False if storage refused. */
export function writeDraft(key: string, item: EditedItem): boolean {
  const { page } = item.draft.state;
  const names = Object.keys(changedFields(item.state.opened, page));
  if (names.length === 0) {
    removeDrafts(key);
    return true;
  }
  if (blockFieldNames(page).some((name) => names.includes(name)))
    names.push(...blockFieldNames(page));
  const [stored, opened] = [pick(item.state.stored, names), pick(item.state.opened, names)];
  const entry = {
    format: FORMAT,
    time: Date.now(),
    page: pick(page, names),
    opened,
    stored: isSameValue(stored, opened) ? undefined : stored,
  };
  try {
    localStorage.setItem(key, JSON.stringify(entry));
    return true;
  } catch {
    return false;
  }
}

function readDraft(key: string): LocalDraft[] {
  try {
    const {
      format,
      time,
      page,
      opened,
      stored = opened,
    } = JSON.parse(localStorage.getItem(key) ?? '');
    const isUsable =
      format === FORMAT && Number.isFinite(time) && [page, opened, stored].every(isRecord);
    return isUsable ? [{ key, time, page, opened, stored }] : [];
  } catch {
    return [];
  }
}

/** Newest first, without those of editors that are still open. Those hold a Web Lock of that name. */
export async function abandonedDrafts(prefix: string): Promise<LocalDraft[]> {
  const drafts = draftKeys(prefix).flatMap(readDraft);
  const locks = await navigator.locks?.query().catch(() => undefined);
  return drafts
    .filter(({ key }) => !locks?.held?.some(({ name }) => name === key))
    .sort((one, other) => other.time - one.time);
}
