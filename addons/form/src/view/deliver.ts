import { own } from '../model/stored';
import type { Answers, CaptchaAnswer, FormError, FormModel, Stored } from '../model/types';
import { validate } from '../model/validate';
import { ENDPOINTS, readRefusal, writeBody } from '../model/wire';

export interface Attempt {
  form: FormModel;
  blockId: string;
  /** The same for each try of one filling-in, so that the backend records it once. */
  submissionId: string;
  given: Stored;
  /** A field has an entry, which may be empty, once a code has been mailed for it. */
  codes: Record<string, string>;
  /** Asked last, since a vendor's token is good for one try. Rejects if there is no answer. */
  captcha: () => Promise<CaptchaAnswer | undefined>;
  /** Posts to an endpoint of the page. It never rejects. */
  post: (endpoint: string, body: Stored) => Promise<{ status: number; body?: unknown }>;
}

export interface Outcome {
  errors: FormError[];
  codes: Attempt['codes'];
  /** What the backend has taken. */
  sent?: Answers;
}

const isSuccess = (status: number): boolean => status >= 200 && status < 300;

/** Gives the error to show: the request for the code, or why none was mailed. */
export async function mailCode(
  { form, blockId, post }: Pick<Attempt, 'form' | 'blockId' | 'post'>,
  field: string,
  email: string,
): Promise<FormError> {
  const { status, body } = await post('@validate-email-address', { email, uid: blockId });
  if (isSuccess(status)) return { field, code: 'codeMissing' };
  return { code: 'unavailable', ...readRefusal(form, status, body)[0], field };
}

/** The steps of sending a form, in the browser and for a post without JavaScript alike. */
export async function deliver(attempt: Attempt): Promise<Outcome> {
  const { form, blockId, submissionId, post } = attempt;
  const codes = { ...attempt.codes };
  const { answers, errors, shown } = validate(form, attempt.given);
  if (errors.length > 0) return { errors, codes };
  if (Object.keys(answers).length === 0) return { errors: [{ code: 'empty' }], codes };

  for (const { id, needsCode } of shown) {
    const email = own(answers, id);
    if (!needsCode || !email || own(codes, id)?.trim()) continue;
    const error = await mailCode(attempt, id, String(email));
    if (error.code === 'codeMissing') codes[id] = '';
    errors.push(error);
  }
  if (errors.length > 0) return { errors, codes };

  let captcha;
  try {
    captcha = await attempt.captcha();
  } catch {
    return { errors: [{ code: 'captcha' }], codes };
  }
  const { status, body } = await post(ENDPOINTS[form.kind], {
    ...writeBody(form, blockId, { answers, codes, captcha }),
    submission_id: submissionId,
  });
  if (isSuccess(status)) return { errors: [], codes: {}, sent: answers };
  return { errors: readRefusal(form, status, body), codes };
}
