import type { EndpointContext, ItemContext } from 'quoin-cms/backend';
import type { CaptchaAnswer, CaptchaProps, Stored } from '../../model/types';

/** The form that a captcha guards: its block as stored, and that block's id. */
interface Guarded {
  id: string;
  block: Stored;
}

export interface CaptchaProvider {
  /** What a block's `captcha` says. */
  id: string;
  title: string;
  /** False while it lacks its keys. Editors are then not offered it. */
  isEnabled?(): boolean;
  /** Sent to everybody as `captcha_props`. Pages are cached, so it has to be the same each time. */
  props(context: ItemContext & Guarded): CaptchaProps | Promise<CaptchaProps>;
  /** Runs outside any transaction, so it may ask another server. */
  verify(
    answer: CaptchaAnswer | undefined,
    context: EndpointContext & Guarded,
  ): boolean | Promise<boolean>;
}
