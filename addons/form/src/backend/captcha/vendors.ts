import { listOf, recordOf } from '../../model/stored';
import type { Stored } from '../../model/types';
import { numberSetting, setting } from '../settings';
import type { CaptchaProvider } from './CaptchaProvider';

const TIMEOUT_MS = 10_000;
const MAX_TOKEN_LENGTH = 20_000;

interface Vendor {
  /** Begins the names of its settings. */
  prefix: string;
  url: string;
  /** Whether it can check that a token was made for this site's key. */
  takesSiteKey?: boolean;
  accepts?(verdict: Stored): boolean;
}

const HCAPTCHA: Vendor = {
  prefix: 'HCAPTCHA',
  url: 'https://api.hcaptcha.com/siteverify',
  takesSiteKey: true,
};

const RECAPTCHA: Vendor = {
  prefix: 'RECAPTCHA',
  url: 'https://www.google.com/recaptcha/api/siteverify',
  // Version 3 reports success for robots too, with a low score. Volto's form names no action.
  accepts: ({ score, action }) =>
    (typeof score !== 'number' || score >= numberSetting('RECAPTCHA_MIN_SCORE', 0.5)) &&
    (!action || action === 'submit'),
};

function provider(id: string, title: string, vendor: Vendor): CaptchaProvider {
  const read = (name: string): string => setting(`${vendor.prefix}_${name}`);
  return {
    id,
    title,
    isEnabled: () => Boolean(read('SITE_KEY') && read('SECRET_KEY')),
    props: () => ({ provider: id, public_key: read('SITE_KEY') }),
    async verify(answer) {
      if (!answer?.token || answer.token.length > MAX_TOKEN_LENGTH) return false;
      const body = new URLSearchParams({ secret: read('SECRET_KEY'), response: answer.token });
      if (vendor.takesSiteKey) body.set('sitekey', read('SITE_KEY'));
      const reply = await fetch(read('VERIFY_URL') || vendor.url, {
        method: 'POST',
        body,
        redirect: 'error',
        signal: AbortSignal.timeout(TIMEOUT_MS),
      });
      if (!reply.ok) throw new Error(`${title} answered ${reply.status}`);
      const verdict = recordOf(await reply.json());
      // A wrong key is the site's fault, and trying again would not help the visitor.
      const fault = listOf(verdict['error-codes']).find((code) => /secret|sitekey/.test(`${code}`));
      if (fault) throw new Error(`${title} answered ${fault}`);
      return verdict.success === true && (vendor.accepts?.(verdict) ?? true);
    },
  };
}

export const vendors = [
  provider('hcaptcha', 'hCaptcha', HCAPTCHA),
  provider('hcaptcha_invisible', 'Invisible hCaptcha', HCAPTCHA),
  provider('recaptcha', 'reCAPTCHA', RECAPTCHA),
];
