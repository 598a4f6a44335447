import { badRequest } from 'quoin-cms/backend';
import type { EndpointContext } from 'quoin-cms/backend';
import { BUILT_IN_TYPES } from '../../model/fieldTypes';
import type { AnswerCell, AnswerItem, FormDataReply } from '../protocol';
import type { AnswerRecord } from '../store/AnswerStore';
import { isStoredFile } from '../store/cellsOf';
import { answerStore } from '../store/currentStore';
import { columnsOf } from './columns';
import { expiredIn } from './expiry';
import { scopeOf } from './scope';

const MAX_BATCH = 10_000;
const OWN_KEYS = ['id', 'date', 'block_id', '__expired'];

/** A field may well be called "date". */
const keyOf = (id: string): string => (OWN_KEYS.includes(id) ? `field:${id}` : id);

function wholeNumber(query: URLSearchParams, name: string, fallback: number): number {
  const given = query.get(name) || String(fallback);
  if (!/^\d{1,9}$/.test(given)) throw badRequest(`"${name}" has to be a whole number.`);
  return Number(given);
}

function itemOf(context: EndpointContext, answer: AnswerRecord, isExpired: boolean): AnswerItem {
  const { baseUrl, item } = context;
  const files = `${baseUrl}/++api++${item.url.slice(baseUrl.length)}/@form-data-file`;
  const cells = answer.cells.map(({ id, label, type, value }): [string, AnswerCell] => {
    const query = new URLSearchParams({ id: String(answer.id), field: id });
    const cell = {
      label,
      value: isStoredFile(value) ? { ...value, url: `${files}?${query}` } : value,
      field_type: BUILT_IN_TYPES.find((known) => known.id === type)?.form ?? type,
    };
    return [keyOf(id), cell];
  });
  return {
    ...Object.fromEntries(cells),
    id: answer.id,
    date: { label: 'date', value: answer.date },
    block_id: { label: 'block_id', value: answer.block },
    __expired: isExpired,
  };
}

export async function listAnswers(context: EndpointContext): Promise<FormDataReply> {
  const { item, query } = context;
  const store = answerStore();
  const { selection, forms } = await scopeOf(context);
  const total = await store.count(context, selection);
  if (total === 0 && !forms.some(({ block }) => block.store)) return {};

  const size = Math.min(wholeNumber(query, 'b_size', MAX_BATCH), MAX_BATCH);
  const answers: AnswerRecord[] = [];
  for await (const answer of store.list(context, selection, wholeNumber(query, 'b_start', 0))) {
    if (answers.length >= size) break;
    answers.push(answer);
  }
  const expired = await expiredIn(context, selection, item);
  let expiredTotal = 0;
  for (const part of expired) expiredTotal += await store.count(context, part);
  const isExpired = ({ block, date }: AnswerRecord): boolean =>
    expired.some((part) => part.block === block && date < part.before);

  const ofBlock = selection.block ? `?block_id=${encodeURIComponent(selection.block)}` : '';
  return {
    '@id': `${item.url}/@form-data${ofBlock}`,
    items: answers.map((answer) => itemOf(context, answer, isExpired(answer))),
    items_total: total,
    expired_total: expiredTotal,
    columns: (await columnsOf(forms, answers)).map(({ id, label }) => ({ id: keyOf(id), label })),
  };
}
