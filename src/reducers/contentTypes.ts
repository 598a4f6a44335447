import { GET_SCHEMA, GET_TYPES } from '../actions/types';
import type { Schema } from '../registry/types/schema';
import { readReducer } from './readReducer';

export interface ContentType {
  '@id': string;
  id: string;
  title: string;
  addable: boolean;
  immediately_addable?: boolean;
}

export const schema = readReducer<Schema, { schema: Schema | null }>({
  type: GET_SCHEMA,
  empty: { schema: null },
  read: (result) => ({ schema: result }),
});

export const types = readReducer<ContentType[], { types: ContentType[] }>({
  type: GET_TYPES,
  component: 'types',
  empty: { types: [] },
  read: (result) => ({ types: result }),
});
