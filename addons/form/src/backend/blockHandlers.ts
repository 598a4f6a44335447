import { sanitizeHtml } from 'quoin-cms/backend';
import type { BlockHandlers } from 'quoin-cms/backend';
import { textOf } from '../model/stored';
import { enabledCaptcha } from './captcha/registry';
import { attachmentsLimit } from './settings';

const EDITORS_ONLY = new Set([
  ...['recipients', 'bcc', 'confirmation_recipients', 'sender', 'sender_name', 'subject'],
  ...['admin_info', 'mail_header', 'mail_footer', 'acknowledgementMessage', 'fixed_attachment'],
  ...['httpHeaders', 'captcha_answer'],
]);

export const blockHandlers: BlockHandlers = {
  async serialize({ captcha_props, ...block }, context) {
    const props = await enabledCaptcha(textOf(block.captcha))?.props({ ...context, block });
    if (!(await context.item.can('edit'))) {
      for (const key of Object.keys(block)) {
        if (key.startsWith('default_') || EDITORS_ONLY.has(key)) delete block[key];
      }
    }
    return {
      ...block,
      ...(props && { captcha_props: props }),
      attachments_limit: attachmentsLimit(),
    };
  },

  deserialize({ captcha_props, attachments_limit, ...block }) {
    const { send_message: message } = block;
    // Other frontends show it as it comes.
    return typeof message === 'string' ? { ...block, send_message: sanitizeHtml(message) } : block;
  },
};
