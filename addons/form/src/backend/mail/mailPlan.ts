import { htmlOf, listOf, own, textOf } from '../../model/stored';
import { fillTemplate } from '../../model/templates';
import type { Answers } from '../../model/types';
import type { StoredForm } from '../storedForm';
import { addressIn, entriesOf } from './addresses';

const CHOICES = ['select', 'radio', 'multiple'];
const WITHOUT_WORDS = [...CHOICES, 'checkbox', 'date', 'time', 'datetime'];

/** Who gets what, from either stored form. Texts are still templates. */
export interface MailPlan {
  /** Whether the site's people get the answers. */
  notifies: boolean;
  /** Addresses that an editor wrote. */
  to: string[];
  bcc: string[];
  /** Addresses that the visitor wrote, which may be anybody's. */
  copies: string[];
  acknowledged: string[];
  /** Those of `acknowledged` that an editor wrote. */
  trusted: string[];
  sender?: string;
  replyTo?: string;
  subject: string;
  acknowledgement: string;
}

function answersOfTypes({ model }: StoredForm, answers: Answers, types: string[]): Answers {
  const ids = model.fields.filter(({ type }) => types.includes(type)).map(({ id }) => id);
  return Object.fromEntries(Object.entries(answers).filter(([id]) => ids.includes(id)));
}

/** The answers in which a visitor cannot have put words of their own. */
export const withoutFreeText = (form: StoredForm, answers: Answers): Answers =>
  answersOfTypes(form, answers, WITHOUT_WORDS);

/** A `${field}` among the addresses is the editor's if the field is a choice, else the visitor's. */
function addressesOf(
  stored: unknown,
  form: StoredForm,
  answers: Answers,
): { editors: string[]; visitors: string[] } {
  const chosen = answersOfTypes(form, answers, CHOICES);
  // Templates give a choice's label, and the address is its value.
  const fields = form.model.fields.map((field) => ({ ...field, choices: [] }));
  const model = { ...form.model, fields };
  const editors: string[] = [];
  const visitors: string[] = [];
  for (const entry of entriesOf(stored)) {
    const filled = fillTemplate(entry, model, answers);
    if (filled === fillTemplate(entry, model, chosen)) {
      editors.push(...entriesOf(filled).flatMap((one) => addressIn(one) ?? []));
    } else visitors.push(...[addressIn(filled) ?? []].flat());
  }
  return { editors, visitors };
}

export function mailPlan(form: StoredForm, answers: Answers): MailPlan {
  const { block, model } = form;
  const isSchema = model.kind === 'schemaForm';
  const read = (stored: unknown): ReturnType<typeof addressesOf> =>
    addressesOf(stored, form, answers);
  const answered = (ids: unknown[]): string[] =>
    ids.flatMap((id) => addressIn(textOf(own(answers, textOf(id)))) ?? []);
  const marked = (key: string): string[] =>
    answered(model.fields.filter(({ stored }) => stored[key]).map(({ id }) => id));

  const notifies = Array.isArray(block.send) ? block.send.includes('recipient') : !!block.send;
  const to = read(isSchema ? block.recipients : block.default_to);
  const bcc = read(block.bcc);
  const sender = read(isSchema ? block.sender : block.default_from);
  const confirmed = read(block.send_confirmation ? block.confirmation_recipients : '');
  const acknowledges = listOf(block.send).includes('acknowledgement');
  return {
    notifies,
    to: to.editors,
    bcc: bcc.editors,
    copies: [...marked('use_as_bcc'), ...(notifies ? [...to.visitors, ...bcc.visitors] : [])],
    acknowledged: [
      ...confirmed.editors,
      ...confirmed.visitors,
      ...(acknowledges ? answered([block.acknowledgementFields].flat()) : []),
    ],
    trusted: confirmed.editors,
    sender: sender.editors[0],
    // Mail from the visitor's own address would be a forgery, and be thrown away as one.
    replyTo: marked('use_as_reply_to')[0] ?? sender.visitors[0] ?? sender.editors[0],
    subject: textOf(isSchema ? block.subject : block.default_subject),
    acknowledgement: htmlOf(block.acknowledgementMessage),
  };
}
