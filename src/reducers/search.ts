import {
  GET_QUERYSTRING_RESULTS,
  RESET_QUERYSTRING_RESULTS,
  RESET_SEARCH_CONTENT,
  SEARCH_CONTENT,
} from '../actions/types';
import { flattenToAppURL } from '../document/appUrls';
import type { ItemSummary } from '../registry/types/content';
import { afterRead, idle, statusOf, type RequestStatus, type ResultAction } from './requestStatus';

interface Results {
  items: ItemSummary[];
  total: number;
  batching: Record<string, string>;
}

type SearchReply = Partial<Results> & { items_total?: number };

export interface SearchState extends Results, RequestStatus {
  subrequests: Record<string, Results & RequestStatus>;
}

const empty: Results = { items: [], total: 0, batching: {} };
const initial: SearchState = { ...empty, ...idle, subrequests: {} };

function toResults({ items = [], items_total: total = 0, batching = {} }: SearchReply): Results {
  return {
    items: items.map((item) => ({ ...item, '@id': flattenToAppURL(item['@id']) })),
    total,
    batching,
  };
}

function resultsReducer(type: string, resetType: string, whilePending?: Results) {
  return (state = initial, action: ResultAction<SearchReply>): SearchState => {
    const { subrequest } = action;
    if (action.type === resetType) {
      if (!subrequest) return { ...state, ...empty, ...idle };
      const { [subrequest]: _removed, ...subrequests } = state.subrequests;
      return { ...state, subrequests };
    }
    const status = statusOf(action, type);
    if (!status) return state;
    const previous = whilePending ?? (subrequest ? state.subrequests[subrequest] : state);
    const entry = afterRead<Results>(previous, status, empty, () => toResults(action.result));
    if (!subrequest) return { ...state, ...entry };
    return { ...state, subrequests: { ...state.subrequests, [subrequest]: entry } };
  };
}

export const search = resultsReducer(SEARCH_CONTENT, RESET_SEARCH_CONTENT);

export const querystringsearch = resultsReducer(
  GET_QUERYSTRING_RESULTS,
  RESET_QUERYSTRING_RESULTS,
  empty,
);
