import { answerText } from './answers';
import { own } from './stored';
import type { Answers, FormField, FormModel } from './types';

interface Options {
  /** Applied to each answer, such as `escapeHtml`. */
  escape?: (text: string) => string;
  /** What `${formfields}` stands for. It is not escaped. */
  formfields?: string;
  /** The word for a ticked box. */
  yes?: string;
}

export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

function fieldCalled(name: string, { fields, kind }: FormModel): FormField | undefined {
  return (
    fields.find((field) => field.name === name || field.id === name) ??
    // The label, which begins the name, may have changed since the template was written.
    fields.find((field) => kind === 'form' && name.endsWith(`_${field.id}`))
  );
}

/** Fills each `${name or id}` once, so an answer is never read as a template. Unknown ones vanish. */
export function fillTemplate(
  template: string,
  form: FormModel,
  answers: Answers,
  { escape = String, formfields = '', yes }: Options = {},
): string {
  return template.replace(/\$\{([^${}]*)\}/g, (_, name: string) => {
    const field = fieldCalled(name.trim(), form);
    if (field) return escape(answerText(field, own(answers, field.id), yes));
    return name === 'formfields' ? formfields : '';
  });
}
