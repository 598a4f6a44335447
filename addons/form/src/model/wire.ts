import { isFile } from './answers';
import { shownFields } from './conditions';
import { errorText } from './errorMessages';
import { fieldType } from './fieldTypes';
import { isRecord, listOf, own, recordOf, textOf } from './stored';
import type { CaptchaAnswer, FormError, FormModel, Stored, Submission } from './types';

export const ENDPOINTS = { form: '@submit-form', schemaForm: '@schemaform-data' } as const;

/** The JSON to post to the form's endpoint, for answers that `validate` gave. */
export function writeBody(form: FormModel, blockId: string, submission: Submission): Stored {
  const { answers, codes, captcha } = submission;
  const filled = shownFields(form.fields, answers).flatMap((field) => {
    const value = own(answers, field.id) ?? (fieldType(field.type).holds === 'flag' ? false : null);
    return value === null ? [] : { field, value };
  });
  if (form.kind === 'schemaForm') {
    const entries = filled.map(({ field, value }) => [
      field.id,
      field.type === 'number' ? Number(value) : value,
    ]);
    return { block_id: blockId, data: Object.fromEntries(entries), captcha };
  }
  const data: Stored[] = [];
  const attachments: Stored = {};
  for (const { field, value } of filled) {
    const entry = { field_id: field.id, label: field.label };
    if (isFile(value)) attachments[field.name] = { ...entry, ...value };
    else data.push({ ...entry, value, otp: own(codes, field.id) });
  }
  return { block_id: blockId, data, attachments, captcha };
}

export interface Posted {
  /** By field id, for `validate`. */
  given: Stored;
  codes: Submission['codes'];
  captcha?: CaptchaAnswer;
}

/** Reads what either endpoint was sent, with `data` as a list or an object. */
export function readBody(form: FormModel, body: Stored): Posted {
  const given = new Map(Object.entries(recordOf(body.data)));
  const codes = new Map<string, string>();
  for (const entry of listOf(body.data).map(recordOf)) {
    given.set(textOf(entry.field_id), entry.value);
    if (entry.otp) codes.set(textOf(entry.field_id), textOf(entry.otp).trim());
  }
  for (const [name, file] of Object.entries(recordOf(body.attachments))) {
    const id = textOf(recordOf(file).field_id) || form.fields.find((one) => one.name === name)?.id;
    given.set(id ?? name, file);
  }
  const { provider, token, value } = recordOf(body.captcha);
  return {
    given: Object.fromEntries(given),
    codes: Object.fromEntries(codes),
    captcha: isRecord(body.captcha)
      ? {
          provider: textOf(provider),
          token: textOf(token),
          value: typeof value === 'string' ? value : undefined,
        }
      : undefined,
  };
}

/** The body of a 400: Plone's `type` and `message`, and the `errors` with their codes. */
export function writeRefusal(form: FormModel, found: FormError[]): Stored {
  const errors = found.map((error) => ({ ...error, message: errorText(form, error) }));
  const prose = errors.map(({ field, message }) => {
    const label = form.fields.find(({ id }) => id === field)?.label;
    return label ? `${label}: ${message}` : message;
  });
  const listed = JSON.stringify(errors.map(({ field, message }) => ({ field, message })));
  return { type: 'BadRequest', message: form.kind === 'form' ? prose.join(' ') : listed, errors };
}

function listedIn(message: string): unknown[] {
  try {
    return listOf(JSON.parse(message));
  } catch {
    return [];
  }
}

/** The errors in a reply that was no success, from either backend. There is always one. */
export function readRefusal(form: FormModel, status: number, reply: unknown): FormError[] {
  const body = recordOf(reply);
  const message = textOf(body.message);
  const entries = (Array.isArray(body.errors) ? body.errors : listedIn(message)).filter(isRecord);
  if (entries.length > 0) {
    return entries.map((entry) => ({
      field: form.fields.find(({ id }) => id === entry.field)?.id,
      code: textOf(entry.code) || 'refused',
      values: recordOf(entry.values) as FormError['values'],
      message: textOf(entry.message),
    }));
  }
  if (status === 429) return [{ code: 'tooMany' }];
  return [
    status >= 400 && status < 500 && message
      ? { code: 'refused', message }
      : { code: 'unavailable' },
  ];
}
