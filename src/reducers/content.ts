import {
  CREATE_CONTENT,
  DELETE_CONTENT,
  GET_CONTENT,
  LOCK_CONTENT,
  ORDER_CONTENT,
  RESET_CONTENT,
  UNLOCK_CONTENT,
  UPDATE_CONTENT,
} from '../actions/types';
import { flattenToAppURL } from '../document/appUrls';
import { isRecord } from '../document/guards';
import type { Content } from '../registry/types/content';
import { afterRead, idle, statusOf, type RequestStatus, type ResultAction } from './requestStatus';

type Operation = 'get' | 'create' | 'update' | 'delete' | 'order' | 'lock' | 'unlock';

export interface ContentState extends Record<Operation, RequestStatus> {
  data: Content | null;
  subrequests: Record<string, RequestStatus & { data: Content | null }>;
}

const OPERATIONS: Array<[Operation, string]> = [
  ['get', GET_CONTENT],
  ['create', CREATE_CONTENT],
  ['update', UPDATE_CONTENT],
  ['delete', DELETE_CONTENT],
  ['order', ORDER_CONTENT],
  ['lock', LOCK_CONTENT],
  ['unlock', UNLOCK_CONTENT],
];

const initial: ContentState = {
  data: null,
  subrequests: {},
  get: idle,
  create: idle,
  update: idle,
  delete: idle,
  order: idle,
  lock: idle,
  unlock: idle,
};

function withLocalUrls(result: unknown): Content {
  const data = result as Content;
  if (!Array.isArray(data?.items)) return data;
  return {
    ...data,
    items: data.items.map((item) => ({ ...item, url: flattenToAppURL(item['@id']) })),
  };
}

function applyStep(
  state: ContentState,
  operation: Operation,
  status: RequestStatus,
  { subrequest, result }: ResultAction,
): ContentState {
  if (subrequest) {
    const entry = afterRead<{ data: Content | null }>(
      state.subrequests[subrequest],
      status,
      { data: null },
      () => ({ data: withLocalUrls(result) }),
    );
    return { ...state, subrequests: { ...state.subrequests, [subrequest]: entry } };
  }
  // An editor may be open on `data`, so only a failed read of the page itself empties it.
  let { data } = state;
  if (operation === 'get' && (status.loaded || status.error)) data = null;
  if ((operation === 'get' || operation === 'create') && isRecord(result))
    data = withLocalUrls(result);
  return { ...state, data, [operation]: status };
}

export function content(state = initial, action: ResultAction): ContentState {
  if (action.type === RESET_CONTENT) {
    if (!action.subrequest) return { ...state, data: null, get: idle };
    const { [action.subrequest]: _removed, ...subrequests } = state.subrequests;
    return { ...state, subrequests };
  }
  for (const [operation, type] of OPERATIONS) {
    const status = statusOf(action, type);
    if (status) return applyStep(state, operation, status, action);
  }
  return state;
}
