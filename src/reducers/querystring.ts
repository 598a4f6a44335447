import { GET_QUERYSTRING } from '../actions/types';
import type { QueryIndex } from '../document/querystring/types';
import { readReducer } from './readReducer';

type Indexes = Record<'indexes' | 'sortable_indexes', Record<string, QueryIndex>>;

export const querystring = readReducer<Partial<Indexes>, Indexes>({
  type: GET_QUERYSTRING,
  empty: { indexes: {}, sortable_indexes: {} },
  read: ({ indexes = {}, sortable_indexes = {} }) => ({ indexes, sortable_indexes }),
});
