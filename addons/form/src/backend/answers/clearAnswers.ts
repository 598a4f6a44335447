import { badRequest, noContent } from 'quoin-cms/backend';
import type { EndpointContext, Reply } from 'quoin-cms/backend';
import { textOf } from '../../model/stored';
import { answerStore } from '../store/currentStore';
import { expiredIn } from './expiry';

const KEYS = ['block_id', 'id', 'expired'];

/** With no key everything goes, so one that cannot be read is refused, never ignored. */
export async function clearAnswers(context: EndpointContext): Promise<Reply> {
  const given = { ...Object.fromEntries(context.query), ...context.body };
  const stray = Object.keys(given).find((key) => !KEYS.includes(key));
  if (stray) throw badRequest(`"${stray}" is not one of ${KEYS.join(', ')}.`);
  const [block, id, expired = 'false'] = KEYS.map((key) => {
    // To Plone null means "not given", but it has no `id`, and that one must not widen to all.
    if (given[key] === undefined || (given[key] === null && key !== 'id')) return undefined;
    const text = textOf(given[key]);
    if (!text || text.includes('\0')) throw badRequest(`"${key}" is empty or cannot be read.`);
    return text;
  });
  if (!['true', 'false'].includes(expired)) throw badRequest('"expired" has to be true or false.');

  const all = { page: context.item.uid, block };
  const parts = expired === 'true' ? await expiredIn(context, all, context.item) : [all];
  for (const part of parts) await answerStore().remove(context, { ...part, id });
  return noContent();
}
