import type { UnknownAction } from 'redux';
import type { RequestAction } from '../registry/types/requests';
import { below } from './below';
import { RESET_SEARCH_CONTENT, SEARCH_CONTENT } from './types';

/** The last word of `SearchableText` also matches as the start of a longer one. */
export function searchContent(
  url: string,
  options?: Record<string, unknown> | null,
  subrequest: string | null = null,
): RequestAction {
  const params = { ...options };
  if (typeof params.SearchableText === 'string') {
    params.SearchableText =
      params.SearchableText.trim().replace(/[\p{L}\p{M}\p{N}]$/u, '$&*') || null;
  }
  return {
    type: SEARCH_CONTENT,
    subrequest,
    request: { op: 'get', path: below(url, '@search'), params },
  };
}

export function resetSearchContent(subrequest: string | null = null): UnknownAction {
  return { type: RESET_SEARCH_CONTENT, subrequest };
}
