import { answerText } from '../model/answers';
import { own } from '../model/stored';
import { escapeHtml, fillTemplate } from '../model/templates';
import type { Answers, FormModel } from '../model/types';

/** The thank-you message with the answers in it, not yet sanitised. */
export function thanksMarkup(form: FormModel, answers: Answers, yes: string): string {
  const lines = (text: string): string => text.replace(/\n/g, '<br>');
  const escape = (text: string): string => lines(escapeHtml(text));
  const rows = form.fields.map((field) => {
    const text = field.type === 'hidden' ? '' : answerText(field, own(answers, field.id), yes);
    return text && `<dt>${escape(field.label)}</dt><dd>${escape(text)}</dd>`;
  });
  const { message } = form.thanks;
  const template = /<[a-z]/i.test(message) ? message : lines(message);
  const formfields = `<dl>${rows.join('')}</dl>`;
  return fillTemplate(template, form, answers, { escape, formfields, yes });
}
