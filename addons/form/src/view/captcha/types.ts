import type { ComponentType, MutableRefObject } from 'react';
import type { CaptchaAnswer, CaptchaProps } from '../../model/types';

export interface CaptchaViewProps {
  /** For the control, so that the list of errors can lead to it. */
  id: string;
  provider: string;
  props: CaptchaProps;
  error?: string;
  /** Its entries in a post without JavaScript that has come back. */
  kept: Record<string, string>;
  /** A view that gets its token from a script puts a function here. It is called for each try. */
  getToken: MutableRefObject<(() => Promise<string>) | undefined>;
}

/** The visitor's side of a check against spam. */
export interface Captcha {
  view: ComponentType<CaptchaViewProps>;
  /** Makes the answer from the view's controls that are named `captcha.<key>`. */
  answer?: (
    entries: Record<string, string>,
    props: CaptchaProps,
  ) => Omit<CaptchaAnswer, 'provider'>;
}
