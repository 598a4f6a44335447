import { fileSize, isFile, tidyAnswer, tidyAnswers } from './answers';
import { shownFields } from './conditions';
import { fieldType } from './fieldTypes';
import { MEBIBYTE } from './readForm';
import { own } from './stored';
import type { Answer, Answers, FormError, FormField, FormModel, Problem } from './types';

const MAX_LINE = 2_000;
const MAX_TEXT = 50_000;

export const filesTooLarge = (limit: number): Problem => ({
  code: 'filesTooLarge',
  values: { limit: Number((limit / MEBIBYTE).toPrecision(3)) },
});

const isBase64 = (data: string): boolean =>
  data.length % 4 === 0 &&
  !/[^A-Za-z\d+/]/.test(data.slice(0, -2) + data.slice(-2).replace(/=+$/, ''));

function problemOf(field: FormField, answer: Answer | undefined | null): Problem | undefined {
  const type = fieldType(field.type);
  if (answer === null) return { code: type.holds === 'file' ? 'file' : 'invalid' };
  if (answer === undefined) {
    // Nobody could mend a hidden field.
    const canBeFilled = type.holds !== 'nothing' && field.type !== 'hidden';
    return field.required && canBeFilled ? { code: 'required' } : undefined;
  }
  if (isFile(answer)) {
    if (!answer.data || !isBase64(answer.data)) return { code: 'file' };
  } else {
    const limit = field.type === 'textarea' || type.holds === 'list' ? MAX_TEXT : MAX_LINE;
    if (String(answer).length > limit) return { code: 'tooLong', values: { limit } };
  }
  return type.check?.(answer, field);
}

export interface Validated {
  /** Tidy, and only for fields that show. A box that is not ticked has none. */
  answers: Answers;
  /** All of them, in the order of the fields. */
  errors: FormError[];
  shown: FormField[];
}

/** The one validator, for browser and server. `given` is by field id and may hold anything. */
export function validate(form: FormModel, given: Record<string, unknown>): Validated {
  const tidy = tidyAnswers(form, given);
  const shown = shownFields(form.fields, tidy);
  const { attachmentsLimit = Infinity } = form;
  const answers: Answers = {};
  const errors: FormError[] = [];
  let bytes = 0;
  for (const field of shown) {
    const answer = own(tidy, field.id) ?? tidyAnswer(field, own(given, field.id));
    if (answer) answers[field.id] = answer;
    const isTooLarge = isFile(answer) && (bytes += fileSize(answer)) > attachmentsLimit;
    const problem = isTooLarge ? filesTooLarge(attachmentsLimit) : problemOf(field, answer);
    if (problem) errors.push({ ...problem, field: field.id });
  }
  return { answers, errors, shown };
}
