// The public `quoin-form/model`, which both halves of an add-on may import.

export { readForm } from './readForm';
export { registerFieldType } from './registeredTypes';
export { validate } from './validate';

export type { FieldType, FieldViewProps } from './registeredTypes';
export type { Answer, Answers, FieldRule, FileValue, FormError, FormField } from './types';
export type { CaptchaAnswer, CaptchaProps, FormModel, Problem } from './types';
