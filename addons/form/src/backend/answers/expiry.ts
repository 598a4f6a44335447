import type { BackendContext, ContentItem } from 'quoin-cms/backend';
import type { AnswerSelection } from '../store/AnswerStore';
import { answerStore, newestAnswer } from '../store/currentStore';
import { formsOn, keepDays } from '../storedForm';
import { DAY_SECONDS, secondsAgo } from '../times';

/** What has expired, for each form that has a limit. `item` is absent for a page in the bin. */
export async function expiredIn(
  context: BackendContext,
  { page, block: only }: AnswerSelection,
  item: ContentItem | undefined,
): Promise<Array<AnswerSelection & { before: string }>> {
  const forms = item && (await formsOn(item));
  const expired = [];
  for (const { block } of await answerStore().forms(context, page)) {
    if (only !== undefined && block !== only) continue;
    const form = forms?.get(block);
    const days = form ? keepDays(form) : (await newestAnswer(context, { page, block }))?.keepDays;
    if (days) expired.push({ page, block, before: secondsAgo(days * DAY_SECONDS) });
  }
  return expired;
}
