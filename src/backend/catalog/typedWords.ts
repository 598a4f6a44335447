import { LIMITS } from '../core/limits';
import { badRequest } from '../http/errors';
import { searchWords } from './words';

/** What a person typed, as words. Nothing in it is query syntax. */
export function typedWords(text: string): string[] {
  const words = [...new Set(searchWords(text))];
  if (words.length > LIMITS.searchWords) {
    throw badRequest(`A search may have at most ${LIMITS.searchWords} words.`);
  }
  return words;
}
