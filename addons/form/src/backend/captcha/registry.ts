import { HttpError, json } from 'quoin-cms/backend';
import type { EndpointContext, Reply } from 'quoin-cms/backend';
import type { CaptchaAnswer } from '../../model/types';
import type { StoredForm } from '../storedForm';
import type { CaptchaProvider } from './CaptchaProvider';
import { honeypot } from './honeypot';
import { question } from './question';
import { vendors } from './vendors';

export const VOCABULARY = '@vocabularies/collective.volto.formsupport.captcha.providers';

const providers = new Map([honeypot, question, ...vendors].map((one) => [one.id, one]));

/** Adds a provider, or replaces the one with its id. */
export function registerCaptcha(provider: CaptchaProvider): void {
  if (!provider.id || !provider.props || !provider.verify) {
    throw new Error('A captcha provider needs "id", "props" and "verify".');
  }
  providers.set(provider.id, provider);
}

export function enabledCaptcha(id: string): CaptchaProvider | undefined {
  const provider = providers.get(id);
  return provider?.isEnabled?.() === false ? undefined : provider;
}

export function listCaptchas({ item }: EndpointContext): Reply {
  const items = [...providers.values()]
    .filter(({ id }) => enabledCaptcha(id))
    .map(({ id, title }) => ({ token: id, title }));
  return json({ '@id': `${item.url}/${VOCABULARY}`, items, items_total: items.length });
}

/** The block says which provider judges, whatever the answer claims. One that cannot lets nobody pass. */
export async function passesCaptcha(
  context: EndpointContext,
  { id, block, model }: StoredForm,
  answer: CaptchaAnswer | undefined,
): Promise<boolean> {
  if (!model.captcha) return true;
  try {
    const provider = enabledCaptcha(model.captcha.provider);
    if (!provider) throw new Error('It is not registered, or lacks its keys');
    return await provider.verify(answer, { ...context, id, block });
  } catch (err) {
    if (err instanceof HttpError) throw err;
    const message = `The captcha "${model.captcha.provider}" could not be checked.`;
    context.log.error({ err, path: context.item.path }, message);
    throw new HttpError(503, 'ServiceUnavailable', message);
  }
}
