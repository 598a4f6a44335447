import type { BackendContext } from 'quoin-cms/backend';
import type { AnswerRecord, AnswerSelection, AnswerStore } from './AnswerStore';
import { sqlStore } from './sqlStore';

let store = sqlStore;

export const answerStore = (): AnswerStore => store;

/** `replace` gets the store so far, so that it can pass calls on to it. */
export function replaceAnswerStore(replace: (previous: AnswerStore) => AnswerStore): void {
  store = replace(store);
}

export async function newestAnswer(
  context: BackendContext,
  selection: AnswerSelection,
): Promise<AnswerRecord | undefined> {
  for await (const answer of store.list(context, selection, 0)) return answer;
  return undefined;
}
