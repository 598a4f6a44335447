import { useEffect } from 'react';
import { useRequest } from 'quoin-cms';
import type { FormStatusReply } from '../backend/protocol';

const CAPTCHAS = '/@vocabularies/collective.volto.formsupport.captcha.providers';

/** What a form's settings depend on. Each is absent while it is not known. */
export interface SiteFacts {
  mail?: FormStatusReply;
  /** Plone does not tell of its mail set-up, and asks more of a form that sends. */
  isPlone?: boolean;
  captchas?: Array<{ token: string; title: string }>;
}

export function useSiteFacts(page: string): SiteFacts {
  const status = useRequest<FormStatusReply>({ path: `${page}/@form-status` });
  const captchas = useRequest<{ items?: SiteFacts['captchas'] }>({ path: CAPTCHAS });
  const [askStatus, askCaptchas] = [status.run, captchas.run];
  useEffect(() => {
    // A form can be built without either.
    void Promise.allSettled([askStatus(), askCaptchas()]);
  }, [askStatus, askCaptchas]);
  return {
    mail: status.data,
    isPlone: status.error?.status === 404,
    captchas: captchas.data?.items,
  };
}
