import { createHash, randomUUID } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { isFile } from '../../model/answers';
import { fieldType } from '../../model/fieldTypes';
import { own } from '../../model/stored';
import type { Answers, FormError, FormModel, Stored } from '../../model/types';
import { filesTooLarge, validate } from '../../model/validate';
import { captchaAnswer } from '../captcha/captchas';
import { deliver } from '../deliver';
import type { Attempt, Outcome } from '../deliver';
import { captchaEntries, codeEntry, dropEntry, fieldEntry, keptEntry } from '../entries';
import { readEntries, SUBMISSION_ENTRY } from '../entries';
import { UNTOUCHED } from '../filling';
import type { Loaded } from '../filling';
import type { Multipart } from './readMultipart';

interface Options extends Pick<Attempt, 'form' | 'blockId' | 'post'> {
  /** Bytes of attachments. */
  limit: number;
  /** Tells visitors and pages apart. */
  sender: string;
}

// A double click or a reload posts again, and Plone would record both.
const recent = new LRUCache<string, Promise<Outcome>>({ max: 200, ttl: 30 * 60 * 1000 });

function once(key: unknown, work: () => Promise<Outcome>): Promise<Outcome> {
  const hash = createHash('sha256').update(JSON.stringify(key)).digest('hex');
  const known = recent.get(hash);
  if (known) return known;
  const outcome = work().then((result) => (result.sent ? { ...result, sent: {} } : result));
  recent.set(hash, outcome);
  // Whatever was not sent may be tried again.
  const forget = (): boolean => recent.delete(hash);
  outcome.then(({ sent }) => sent ?? forget(), forget);
  return outcome;
}

function keptFile(id: string, entries: URLSearchParams): unknown {
  try {
    const file: unknown = JSON.parse(entries.get(keptEntry(id)) ?? 'null');
    return isFile(file) && !entries.has(dropEntry(id)) ? file : undefined;
  } catch {
    return undefined;
  }
}

const withoutFileData = (answers: Answers): Answers =>
  Object.fromEntries(
    Object.entries(answers).map(([id, one]) => [id, isFile(one) ? { ...one, data: '' } : one]),
  );

function readPost(form: FormModel, { entries, files }: Multipart): [Stored, Attempt['codes']] {
  const given = readEntries(form, entries);
  const codes: Attempt['codes'] = {};
  for (const { id, type, needsCode } of form.fields) {
    const code = entries.get(codeEntry(id));
    if (needsCode && code !== null) codes[id] = code.trim();
    if (fieldType(type).holds !== 'file') continue;
    given[id] = files.has(fieldEntry(id)) ? files.get(fieldEntry(id)) : keptFile(id, entries);
  }
  return [given, codes];
}

/** Sends what was posted, and gives what the form has to show next. */
export async function takePost(options: Options, multipart: Multipart): Promise<Loaded> {
  const { blockId, post, limit, sender } = options;
  const form = { ...options.form, attachmentsLimit: limit };
  const [given, codes] = readPost(form, multipart);
  const captcha = captchaEntries(multipart.entries);
  const posted = multipart.entries.get(SUBMISSION_ENTRY) ?? '';
  const submissionId = /^[\w-]{16,100}$/.test(posted) ? posted : randomUUID();

  const checked = validate(form, given);
  const errors = checked.shown.flatMap(({ id }): FormError[] =>
    multipart.files.get(fieldEntry(id)) === null
      ? [{ ...filesTooLarge(limit), field: id }]
      : checked.errors.filter(({ field }) => field === id),
  );
  const attempt = { form, blockId, submissionId, given, codes, post };
  const outcome =
    errors.length > 0
      ? { errors, codes, sent: undefined }
      : await once([sender, blockId, submissionId, given, codes], () =>
          deliver({ ...attempt, captcha: async () => captchaAnswer(form, captcha) }),
        );
  if (outcome.sent) {
    const filling = { ...UNTOUCHED, sent: withoutFileData(checked.answers) };
    return { submissionId: randomUUID(), filling };
  }
  // A file that was refused does not come back.
  for (const { field = '' } of errors) if (isFile(own(given, field))) delete given[field];
  const filling = { ...outcome, entered: given, summary: outcome.errors };
  return { submissionId, filling, captchaEntries: captcha };
}
