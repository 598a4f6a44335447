import type { EndpointContext } from 'quoin-cms/backend';
import type { AnswerSelection } from '../store/AnswerStore';
import { formsOn } from '../storedForm';
import type { StoredForm } from '../storedForm';

/** The form that `block_id` names, or all the page's. A removed form still has its answers. */
export async function scopeOf({
  item,
  query,
}: EndpointContext): Promise<{ selection: AnswerSelection; forms: StoredForm[] }> {
  const block = query.get('block_id')?.replaceAll('\0', '') || undefined;
  const forms = [...(await formsOn(item)).values()];
  return {
    selection: { page: item.uid, block },
    forms: forms.filter((form) => (block ? form.id === block : form.block.store)),
  };
}
