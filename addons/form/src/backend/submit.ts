import { json } from 'quoin-cms/backend';
import type { BackendContext, EndpointContext, Reply } from 'quoin-cms/backend';
import { fileSize, isFile } from '../model/answers';
import { MEBIBYTE } from '../model/readForm';
import { own, recordOf, textOf } from '../model/stored';
import type { Answers, FormError } from '../model/types';
import { validate } from '../model/validate';
import { readBody, writeBody, writeRefusal } from '../model/wire';
import { passesCaptcha } from './captcha/registry';
import { dropCode, isRightCode } from './codes';
import { copiedHeaders } from './mail/copiedHeaders';
import { sendMails } from './mail/sendMails';
import { submissionsPerHour } from './settings';
import { cellsOf } from './store/cellsOf';
import { answerStore } from './store/currentStore';
import { formNamed, keepDays } from './storedForm';
import type { StoredForm } from './storedForm';
import { HOUR_SECONDS, secondsAgo } from './times';

/** An address in a field that needs a one-time code, and the code that came with it. */
interface Claim {
  field: string;
  address: string;
  code: string | undefined;
}

const refusal = (form: StoredForm, errors: FormError[]): Reply =>
  json(writeRefusal(form.model, errors), 400);

function acceptance({ model, id }: StoredForm, answers: Answers): Reply {
  const { data } = writeBody(model, id, { answers, codes: {} });
  const entries = Object.entries(recordOf(data)).filter(([, value]) => !isFile(value));
  return json({ data: Array.isArray(data) ? data : Object.fromEntries(entries) });
}

/** It covers the answers too, so a key that is used again for other answers loses nothing. */
function receiptOf({ body, sign }: EndpointContext, form: StoredForm, answers: Answers): string {
  const key = textOf(body.submission_id);
  return key && sign(JSON.stringify(['receipt', form.item.uid, form.id, key, answers]));
}

async function isRepeat({ db }: BackendContext, receipt: string): Promise<boolean> {
  const query = db.selectFrom('form_receipts').select('id').where('key', '=', receipt);
  return receipt !== '' && (await query.executeTakeFirst()) !== undefined;
}

/** In a transaction of its own, so that guesses at a captcha count too. */
function countAttempt(context: EndpointContext, answers: Answers): Promise<void> {
  const { clientNetwork } = context;
  const limit = submissionsPerHour();
  const files = Object.values(answers).filter(isFile);
  const isLarge = files.reduce((bytes, file) => bytes + fileSize(file), 0) > MEBIBYTE;
  return context.transaction(async ({ throttle }) => {
    await throttle(`submit ${clientNetwork}`, limit, HOUR_SECONDS);
    if (isLarge) await throttle(`upload ${clientNetwork}`, Math.ceil(limit / 10), HOUR_SECONDS);
  });
}

async function wrongCodes(
  context: BackendContext,
  form: StoredForm,
  claims: Claim[],
): Promise<FormError[]> {
  const errors: FormError[] = [];
  for (const { field, address, code = '' } of claims) {
    if (!(await isRightCode(context, form, address, code)))
      errors.push({ field, code: 'codeWrong' });
  }
  return errors;
}

function store(context: BackendContext, form: StoredForm, answers: Answers): Promise<void> {
  const files = new Map<string, Buffer>();
  for (const [id, answer] of Object.entries(answers)) {
    if (isFile(answer)) files.set(id, Buffer.from(answer.data, 'base64'));
  }
  const record = {
    page: form.item.uid,
    block: form.id,
    date: secondsAgo(0),
    keepDays: keepDays(form),
    cells: cellsOf(form, answers),
  };
  return answerStore().add(context, record, files);
}

/** Takes a submission to either kind of form. Its record and its mails are written together, or none. */
export async function submit(context: EndpointContext): Promise<Reply> {
  const form = await formNamed(context.item, context.body, 'block_id');
  const { given, codes, captcha } = readBody(form.model, context.body);
  const { answers, errors } = validate(form.model, given);
  const claims = form.model.fields
    .filter(({ id, needsCode }) => needsCode && own(answers, id))
    .filter(({ id }) => !errors.some(({ field }) => field === id))
    .map(({ id }) => ({ field: id, address: textOf(answers[id]), code: own(codes, id) }));
  for (const { field, code } of claims) if (!code) errors.push({ field, code: 'codeMissing' });
  if (errors.length === 0 && Object.keys(answers).length === 0) errors.push({ code: 'empty' });
  if (errors.length > 0) return refusal(form, errors);

  // Before the captcha and the codes, which the first attempt has used up.
  const receipt = receiptOf(context, form, answers);
  if (await isRepeat(context, receipt)) return acceptance(form, answers);
  await countAttempt(context, answers);
  const isHuman = await passesCaptcha(context, form, captcha);
  const headers = copiedHeaders(context, form.block.httpHeaders);

  return context.transaction(async (writing) => {
    if (await isRepeat(writing, receipt)) return acceptance(form, answers);
    if (!isHuman) return refusal(form, [{ code: 'captcha' }]);
    // Returned and not thrown, so that the failures stay counted.
    const wrong = await wrongCodes(writing, form, claims);
    if (wrong.length > 0) return refusal(form, wrong);
    for (const { address } of claims) await dropCode(writing, form, address);

    if (form.block.store) await store(writing, form, answers);
    const verified = claims.map(({ address }) => address.toLowerCase());
    await sendMails(writing, { form, answers, verified, headers });
    if (receipt) {
      const row = { key: receipt, created: secondsAgo(0) };
      await writing.db.insertInto('form_receipts').values(row).execute();
    }
    return acceptance(form, answers);
  });
}
