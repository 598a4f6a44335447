import { fieldType } from './fieldTypes';
import { isRecord, own, textOf } from './stored';
import type { Answer, Answers, FileValue, FormField, FormModel } from './types';

export const isFile = (answer: unknown): answer is FileValue =>
  isRecord(answer) && typeof answer.data === 'string' && typeof answer.filename === 'string';

/** The decoded size in bytes. */
export const fileSize = ({ data }: FileValue): number =>
  Math.floor(((data.length - (data.endsWith('==') ? 2 : data.endsWith('=') ? 1 : 0)) * 3) / 4);

function tidyText(given: unknown): string | null {
  if (typeof given !== 'string' && typeof given !== 'number') return null;
  // No database or XML file takes control characters or half a surrogate pair.
  return String(given)
    .replace(/\r\n?/g, '\n')
    .replace(/[^\P{Cc}\t\n]|\p{Cs}/gu, '')
    .trim();
}

function tidyFile(given: unknown): FileValue | null {
  if (!isFile(given) || (given.encoding ?? 'base64') !== 'base64') return null;
  const type = textOf(given['content-type']);
  const name = tidyText(given.filename.split(/[/\\]/).at(-1))?.replace(/\s+/g, ' ');
  return {
    filename: tidyText(name?.slice(-255)) || 'attachment',
    'content-type': /^[\w.+-]{1,127}\/[\w.+-]{1,127}$/.test(type)
      ? type
      : 'application/octet-stream',
    encoding: 'base64',
    data: given.data,
  };
}

/** Undefined if the field is empty, and null if what was given is of the wrong kind. */
export function tidyAnswer(field: FormField, posted: unknown): Answer | undefined | null {
  const isFixed = field.type === 'hidden' && (field.parameters.length === 0 || !posted);
  const given = isFixed ? textOf(field.preset) : posted;
  const { holds } = fieldType(field.type);
  if (holds === 'nothing' || given === undefined || given === null || given === '') return;
  if (holds === 'file') return tidyFile(given);
  if (holds === 'flag') {
    if (given === false || given === 'false') return undefined;
    return given === true || given === 'true' || null;
  }
  if (holds === 'text') {
    const text = tidyText(given);
    return text === '' ? undefined : text;
  }
  const texts = [given].flat().map(tidyText);
  if (texts.includes(null)) return null;
  const list = [...new Set(texts)].filter((text): text is string => !!text);
  return list.length > 0 ? list : undefined;
}

/** Those answers that belong to a field and are of its kind. */
export function tidyAnswers(form: FormModel, given: Record<string, unknown>): Answers {
  const answers: Answers = {};
  for (const field of form.fields) {
    const answer = tidyAnswer(field, own(given, field.id));
    if (answer) answers[field.id] = answer;
  }
  return answers;
}

/** An answer as people read it: a choice by its label, and a file by its name. */
export function answerText(field: FormField, answer: Answer | undefined, yes = 'Yes'): string {
  if (!answer) return '';
  if (answer === true) return yes;
  if (isFile(answer)) return answer.filename;
  const labelOf = (given: string): string =>
    field.choices.find(({ value }) => value === given)?.label ?? given;
  return [answer].flat().map(labelOf).join(', ');
}
