export type Stored = Record<string, unknown>;

/** A file as it travels in JSON. */
export interface FileValue {
  filename: string;
  'content-type': string;
  encoding: 'base64';
  data: string;
}

/** Numbers, dates (`2026-03-31`) and times (`14:30`) are text. */
export type Answer = string | string[] | boolean | FileValue;

/** By field id. A field that was left empty has no entry. */
export type Answers = Record<string, Answer>;

export const OPERATORS = [
  'is_empty',
  'is_not_empty',
  'is_equal_to',
  'is_not_equal_to',
  'contains',
  'not_contains',
  'greater_than',
  'less_than',
  'greater_or_equal',
  'less_or_equal',
] as const;

export interface Condition {
  /** The id of the field that is looked at. */
  field: string;
  operator: (typeof OPERATORS)[number];
  value: string;
}

export interface Choice {
  value: string;
  label: string;
}

export interface FormField {
  id: string;
  /** What stored conditions, `${…}` and attachments call it. In a `schemaForm` it is the id. */
  name: string;
  /** The id of a field type. One that nobody has registered works as `text`. */
  type: string;
  label: string;
  description: string;
  placeholder: string;
  required: boolean;
  choices: Choice[];
  /** The field shows if all of them hold. They never form a circle. */
  conditions: Condition[];
  /** Its default, a hidden field's value, or a static text's HTML, which is not yet sanitised. */
  preset?: unknown;
  /** The URL parameters that prefill it. A hidden field that has none always gives its preset. */
  parameters: string[];
  /** The visitor proves with a one-time code that this address is theirs. */
  needsCode: boolean;
  /** The field as it is stored, with the settings of an add-on's type. */
  stored: Stored;
}

/** What the backend adds to the block as `captcha_props`. */
export interface CaptchaProps {
  /** Honeypot: the decoy's name. Question: which one it is. */
  id?: string;
  id_check?: string;
  title?: string;
  public_key?: string;
  [key: string]: unknown;
}

/** A question's `token` is JSON of `{ id, id_check, value }`. A honeypot's `value` is the decoy's. */
export interface CaptchaAnswer {
  provider: string;
  token: string;
  value?: string;
}

/** What visitors may know of a form. Mail and storage settings stay in the block. */
export interface FormModel {
  kind: 'form' | 'schemaForm';
  title: string;
  description: string;
  fields: FormField[];
  submitLabel: string;
  /** Absent if there is no such button, and empty for the usual label. */
  cancelLabel?: string;
  /** `message` is HTML with `${…}`, not yet sanitised. */
  thanks: { title: string; message: string };
  redirect?: string;
  captcha?: { provider: string; props: CaptchaProps };
  /** Bytes, for all files together. The backend adds it on read, in MiB, as `attachments_limit`. */
  attachmentsLimit?: number;
}

export type ErrorCode =
  | 'required'
  | 'invalid'
  | 'tooLong'
  | 'number'
  | 'date'
  | 'time'
  | 'datetime'
  | 'email'
  | 'choice'
  | 'file'
  | 'filesTooLarge'
  | 'codeMissing'
  | 'codeWrong'
  | 'captcha'
  | 'empty'
  | 'tooMany'
  | 'unavailable'
  | 'refused';

export interface Problem {
  /** An `ErrorCode`, or a key of a field type's own `messages`. */
  code: ErrorCode | (string & {});
  values?: Record<string, string | number>;
  /** Finished prose, which is shown if the code has no message. `refused` has none. */
  message?: string;
}

export interface FormError extends Problem {
  /** A field's id. Absent if the error is about the whole form. */
  field?: string;
}

export interface Message {
  id: string;
  defaultMessage: string;
}

/** The half of a field type that runs in the browser and on the server. */
export interface FieldRule {
  id: string;
  /** The kind of answer. `text` by default. */
  holds?: 'text' | 'list' | 'flag' | 'file' | 'nothing';
  /** Gets only answers of that kind which are not empty. */
  check?(answer: Answer, field: FormField): Problem | undefined;
  /** By error code. `{name}` stands for one of the problem's `values`. */
  messages?: Record<string, Message>;
}

/** One filling-in of a form. */
export interface Submission {
  answers: Answers;
  /** One-time codes, by field id. */
  codes: Record<string, string>;
  captcha?: CaptchaAnswer;
}
