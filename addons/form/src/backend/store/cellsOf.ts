import { answerText, fileSize, isFile } from '../../model/answers';
import { shownFields } from '../../model/conditions';
import { fieldType } from '../../model/fieldTypes';
import { isRecord, own } from '../../model/stored';
import type { Answers } from '../../model/types';
import type { StoredForm } from '../storedForm';
import type { AnswerCellRecord, StoredFile } from './AnswerStore';

export const isStoredFile = (value: unknown): value is StoredFile => isRecord(value);

/** A cell for each field that takes an answer, in the form's order. */
export function cellsOf({ model }: StoredForm, answers: Answers): AnswerCellRecord[] {
  const shown = new Set(shownFields(model.fields, answers));
  return model.fields.flatMap((field): AnswerCellRecord | [] => {
    const { holds } = fieldType(field.type);
    if (holds === 'nothing') return [];
    const answer = own(answers, field.id);
    const cell = { id: field.id, label: field.label || field.id, type: field.type };
    const isUnticked = !answer && holds === 'flag' && shown.has(field);
    if (isUnticked) return { ...cell, value: false, text: 'No' };
    const value = isFile(answer)
      ? { filename: answer.filename, contentType: answer['content-type'], size: fileSize(answer) }
      : (answer ?? null);
    return { ...cell, value, text: answerText(field, answer) };
  });
}
