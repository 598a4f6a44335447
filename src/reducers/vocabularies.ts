import { GET_VOCABULARY, GET_VOCABULARY_TOKEN_TITLE } from '../actions/types';
import type { Term } from '../registry/types/content';
import { afterRead, statusOf, type RequestStatus, type ResultAction } from './requestStatus';

interface Terms {
  items: Array<{ label: string; value: string }>;
  itemsTotal: number;
  batching?: Record<string, string>;
}

type Entry = Partial<Terms & RequestStatus>;

/** By the name or address that was asked for. */
export type VocabulariesState = Record<string, Entry & { subrequests?: Record<string, Entry> }>;

type VocabularyAction = ResultAction<{
  items?: Term[];
  items_total?: number;
  batching?: Terms['batching'];
}> & { vocabulary: string; token?: string };

const empty: Terms = { items: [], itemsTotal: 0, batching: undefined };

function toTerms({ items = [], items_total, batching }: VocabularyAction['result']): Terms {
  return {
    items: items.map(({ title, token }) => ({ label: title, value: token })),
    itemsTotal: items_total ?? items.length,
    batching,
  };
}

export function vocabularies(
  state: VocabulariesState = {},
  action: VocabularyAction,
): VocabulariesState {
  const status = statusOf(action, GET_VOCABULARY) ?? statusOf(action, GET_VOCABULARY_TOKEN_TITLE);
  if (!status) return state;
  const { vocabulary, subrequest, token } = action;
  const main = state[vocabulary];
  const previous = subrequest ? main?.subrequests?.[subrequest] : main;
  // One token's title goes beside the terms, which stay as they are.
  const entry = token
    ? { ...previous, ...(status.loaded && { [token]: action.result.items?.[0]?.title }) }
    : afterRead<Entry>(previous, status, empty, () => toTerms(action.result));
  return {
    ...state,
    [vocabulary]: subrequest
      ? { ...main, subrequests: { ...main?.subrequests, [subrequest]: entry } }
      : entry,
  };
}
