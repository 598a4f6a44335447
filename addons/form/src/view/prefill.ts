import { tidyAnswer } from '../model/answers';
import { fieldType } from '../model/fieldTypes';
import type { Answers, FormField, FormModel } from '../model/types';

function fromAddress(field: FormField, query: URLSearchParams): unknown {
  const name = field.parameters.find((parameter) => query.has(parameter));
  if (name === undefined) return undefined;
  const all = query.getAll(name);
  const { holds } = fieldType(field.type);
  if (holds === 'flag') return /^(true|1|on|yes)$/i.test(all[0] ?? '');
  return holds === 'list' ? all : all[0];
}

/** What a form begins with: the URL's parameters, else the fields' defaults. */
export function prefill(form: FormModel, search: string): Answers {
  const query = new URLSearchParams(search);
  const answers: Answers = {};
  for (const field of form.fields) {
    const type = fieldType(field.type);
    if (type.holds === 'file') continue;
    let answer = tidyAnswer(field, fromAddress(field, query) ?? field.preset);
    if (field.type === 'datetime' && typeof answer === 'string') answer = answer.slice(0, 16);
    // A control cannot show a choice that it lacks or a date that is none, so nobody could mend it.
    if (answer && !type.check?.(answer, field)) answers[field.id] = answer;
  }
  return answers;
}
