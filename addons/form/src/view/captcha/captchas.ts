import { config } from 'quoin-cms';
import { own } from '../../model/stored';
import type { CaptchaAnswer, FormModel } from '../../model/types';
import { honeypot, question } from './plain';
import type { Captcha } from './types';
import { VendorCaptcha } from './VendorCaptcha';

const vendor = { view: VendorCaptcha };

const BUILT_IN: Record<string, Captcha> = {
  honeypot,
  'norobots-captcha': question,
  recaptcha: vendor,
  hcaptcha: vendor,
  hcaptcha_invisible: vendor,
};

export function captchaOf(name: string): Captcha | undefined {
  return config.getUtility({ type: 'formCaptcha', name }).method?.() ?? own(BUILT_IN, name);
}

export function captchaAnswer(
  { captcha }: FormModel,
  entries: Record<string, string>,
  token = '',
): CaptchaAnswer | undefined {
  if (!captcha) return undefined;
  const { provider, props } = captcha;
  return { provider, token, ...captchaOf(provider)?.answer?.(entries, props) };
}
