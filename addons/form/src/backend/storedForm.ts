import { badRequest } from 'quoin-cms/backend';
import type { ContentItem } from 'quoin-cms/backend';
import { isFormBlock, readForm } from '../model/readForm';
import { textOf } from '../model/stored';
import type { FormModel, Stored } from '../model/types';
import { attachmentsLimit } from './settings';

/** A form as its page stores it, which is all that the server trusts. */
export interface StoredForm {
  item: ContentItem;
  id: string;
  block: Stored;
  model: FormModel;
}

const MAX_KEEP_DAYS = 365_000;

/** The page's forms by block id, those inside containers too. */
export async function formsOn(item: ContentItem): Promise<Map<string, StoredForm>> {
  const forms = new Map<string, StoredForm>();
  for (const [id, block] of await item.blocks()) {
    if (!isFormBlock(block)) continue;
    const model = readForm({ ...block, attachments_limit: attachmentsLimit() });
    forms.set(id, { item, id, block, model });
  }
  return forms;
}

/** The form whose id the body has under `key`. */
export async function formNamed(item: ContentItem, body: Stored, key: string): Promise<StoredForm> {
  const id = textOf(body[key]);
  if (!id) throw badRequest(`"${key}" has to be the id of a form block.`);
  const form = (await formsOn(item)).get(id);
  if (!form) throw badRequest(`This page has no form with the id "${id.slice(0, 100)}".`);
  return form;
}

/** How long answers are kept. 0 is for ever. */
export function keepDays({ block, model }: StoredForm): number {
  const days = Number(
    textOf(model.kind === 'form' ? block.remove_data_after_days : block.data_wipe),
  );
  return days > 0 && days < MAX_KEEP_DAYS ? days : 0;
}
