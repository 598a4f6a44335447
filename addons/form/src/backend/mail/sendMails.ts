import { badRequest, HttpError, isMailAddress } from 'quoin-cms/backend';
import type { BackendContext, Mail } from 'quoin-cms/backend';
import { isFile } from '../../model/answers';
import { htmlOf, textOf } from '../../model/stored';
import { fillTemplate } from '../../model/templates';
import type { Answers, FileValue } from '../../model/types';
import { cellsOf } from '../store/cellsOf';
import type { StoredForm } from '../storedForm';
import { HOUR_SECONDS } from '../times';
import { mailboxOf } from './addresses';
import { answersPart, answersXml, joinParts, plainPart, richPart } from './mailBody';
import type { Body } from './mailBody';
import { mailPlan, withoutFreeText } from './mailPlan';
import type { MailPlan } from './mailPlan';
import { transferEncoding } from './transferEncoding';

const MAX_RECIPIENTS = 100;
const MAX_SUBJECT_LENGTH = 200;
const MAILS_PER_STRANGER = 5;

export interface Sending {
  form: StoredForm;
  answers: Answers;
  /** Addresses, in lower case, that the visitor proved to be theirs. */
  verified: string[];
  headers: Record<string, string>;
}

type Draft = Omit<Mail, 'to'>;

const attachmentOf = (file: FileValue): NonNullable<Mail['attachments']>[number] => ({
  filename: file.filename,
  contentType: textOf(file['content-type']),
  content: Buffer.from(file.data, 'base64'),
});

function draft(form: StoredForm, plan: MailPlan, answers: Answers, parts: Body[]): Draft {
  const { block, model, item } = form;
  const line = (template: string): string =>
    [...fillTemplate(template, model, answers).trim()].slice(0, MAX_SUBJECT_LENGTH).join('');
  const rich = (stored: unknown): Body => richPart(htmlOf(stored), form, answers);
  return {
    from: plan.sender && { name: line(textOf(block.sender_name)), address: plan.sender },
    subject: line(plan.subject) || model.title || item.title,
    ...joinParts([rich(block.mail_header), ...parts, rich(block.mail_footer)]),
    transferEncoding: transferEncoding(),
  };
}

function notification({ form, answers, headers }: Sending, plan: MailPlan): Draft {
  const cells = cellsOf(form, answers);
  const attachments = Object.values(answers).filter(isFile).map(attachmentOf);
  if (form.block.attachXml) {
    attachments.push({
      filename: 'form.xml',
      contentType: 'application/xml',
      content: answersXml(cells),
    });
  }
  const note = plainPart(fillTemplate(htmlOf(form.block.admin_info), form.model, answers));
  const mail = draft(form, plan, answers, [note, answersPart(form, cells)]);
  return { ...mail, replyTo: plan.replyTo, headers, attachments };
}

/** Whoever has not proved the address gets none of the visitor's words, and nobody their files. */
function toVisitor({ form, answers, verified }: Sending, plan: MailPlan, address: string): Draft {
  const isKnown = verified.includes(address.toLowerCase()) || plan.trusted.includes(address);
  const told = isKnown ? answers : withoutFreeText(form, answers);
  const isAcknowledged = plan.acknowledged.includes(address);
  const message = richPart(isAcknowledged ? plan.acknowledgement : '', form, told);
  const cells = cellsOf(form, told).filter(({ type }) => type !== 'hidden');
  const received = `Your answers to "${form.model.title || form.item.title}" have arrived.`;
  const parts = [message.html ? message : plainPart(received)];
  if (!message.html || plan.copies.includes(address)) parts.push(answersPart(form, cells));
  const { fixed_attachment: fixed } = form.block;
  const attachments = isAcknowledged && isFile(fixed) ? [attachmentOf(fixed)] : [];
  return { ...draft(form, plan, told, parts), attachments };
}

/** The refusal, if the address has had its share of mail. */
async function overLimit(
  { throttle }: BackendContext,
  address: string,
): Promise<HttpError | undefined> {
  try {
    await throttle(`mail to ${mailboxOf(address)}`, MAILS_PER_STRANGER, HOUR_SECONDS);
    return undefined;
  } catch (error) {
    if (error instanceof HttpError && error.status === 429) return error;
    throw error;
  }
}

/** Puts a submission's mails in the outbox. It refuses one that would reach nobody and not be stored. */
export async function sendMails(context: BackendContext, sending: Sending): Promise<void> {
  const { form, answers } = sending;
  const plan = mailPlan(form, answers);
  const visitors = new Set([...plan.acknowledged, ...plan.copies]);

  if (plan.notifies) {
    const { address } = await context.mailSettings();
    const named = plan.to.length > 0 ? plan.to : [address].filter(isMailAddress);
    const to = [...new Set(named)].slice(0, MAX_RECIPIENTS);
    const groups = [to, ...[...new Set(plan.bcc)].map((one) => [one])].filter((one) => one[0]);
    if (groups.length === 0) {
      const message = 'This form has no recipient, and the site has no address.';
      context.log.warn({ path: form.item.path }, message);
      if (!form.block.store) throw badRequest(message);
    }
    const mail = notification(sending, plan);
    for (const group of groups) await context.sendMail({ ...mail, to: group });
  } else if (!form.block.store && plan.acknowledged.length === 0) {
    throw badRequest('This form neither stores nor sends its answers.');
  }

  for (const to of visitors) {
    const refusal = plan.trusted.includes(to) ? undefined : await overLimit(context, to);
    if (!refusal) await context.sendMail({ ...toVisitor(sending, plan, to), to });
    // The mail is all that such a form does, so it must not report success without it.
    else if (!plan.notifies && !form.block.store) throw refusal;
  }
}
