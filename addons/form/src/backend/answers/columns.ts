import { own } from '../../model/stored';
import type { AnswerColumn } from '../protocol';
import type { AnswerRecord } from '../store/AnswerStore';
import { cellsOf } from '../store/cellsOf';
import type { StoredForm } from '../storedForm';

/** The forms' present fields, then those that only the answers still have, under their latest labels. */
export async function columnsOf(
  forms: StoredForm[],
  answers: Iterable<AnswerRecord> | AsyncIterable<AnswerRecord>,
): Promise<AnswerColumn[]> {
  const labels = new Map<string, string>();
  for (const form of forms) {
    for (const { id, label } of cellsOf(form, {})) {
      const custom = form.model.kind === 'form' && own(form.block, id);
      labels.set(id, (typeof custom === 'string' && custom.trim()) || label);
    }
  }
  for await (const { cells } of answers) {
    for (const { id, label } of cells) if (!labels.has(id)) labels.set(id, label);
  }
  return [...labels].map(([id, label]) => ({ id, label }));
}
