import type { RequestAction } from '../registry/types/requests';
import { GET_VOCABULARY, GET_VOCABULARY_TOKEN_TITLE } from './types';

interface VocabularyQuery {
  vocabNameOrURL: string;
  /** Part of a term's title. */
  query?: string | null;
  tokens?: string[];
  start?: number;
  /** -1 is all terms. */
  size?: number;
  subrequest?: string | null;
}

export function getVocabulary({
  vocabNameOrURL: vocabulary,
  query,
  tokens,
  start = 0,
  size,
  subrequest,
}: VocabularyQuery): RequestAction {
  const path = vocabulary.includes('/') ? vocabulary : `/@vocabularies/${vocabulary}`;
  const params = { b_start: start, b_size: size, title: query || null, tokens };
  return {
    type: GET_VOCABULARY,
    vocabulary,
    start,
    subrequest,
    request: { op: 'get', path, params },
  };
}

/** The title of one `token`, stored under that token, or the terms of several `tokens`. */
export function getVocabularyTokenTitle({
  token,
  ...query
}: Pick<VocabularyQuery, 'vocabNameOrURL' | 'tokens' | 'subrequest'> & {
  token?: string;
}): RequestAction {
  const { request, ...action } = getVocabulary({
    size: -1,
    ...query,
    ...(token && { tokens: [token] }),
  });
  return { ...action, type: GET_VOCABULARY_TOKEN_TITLE, token, request };
}
