import type { IntlShape } from 'react-intl';
import type { SchemaDefinition } from 'quoin-cms';
import type { FormField, Stored } from '../../model/types';
import { isSchemaForm } from '../stored/formats';
import { tokenOf } from '../stored/references';
import type { SiteFacts } from '../useSiteFacts';
import { messages } from './messages';

type Properties = SchemaDefinition['properties'];

const HEADERS = [
  'HTTP_USER_AGENT',
  'HTTP_REFERER',
  'HTTP_X_FORWARDED_FOR',
  'REMOTE_ADDR',
  'PATH_INFO',
];

const flag = { type: 'boolean' } as const;
const toggle = { type: 'boolean', widget: 'toggle' } as const;
const rich = { widget: 'richtext' };

export const addressChoices = (block: Stored, fields: FormField[]): Array<[string, string]> =>
  fields
    .filter(({ type }) => type === 'email')
    .map((field) => [isSchemaForm(block) ? tokenOf(field) : field.id, field.label || field.id]);

function mailing(settings: Stored, fields: FormField[], { mail }: SiteFacts): Properties {
  const isSchema = isSchemaForm(settings);
  const writesToVisitor = settings.acknowledge || fields.some(({ stored }) => stored.use_as_bcc);
  const toRecipients: Properties = isSchema
    ? {
        bcc: { title: messages.bcc },
        admin_info: { title: messages.adminInfo, widget: 'textarea' },
      }
    : {
        email_format: {
          title: messages.layout,
          choices: [
            ['list', messages.list],
            ['table', messages.table],
          ],
        },
        attachXml: { title: messages.attachXml, ...flag },
        httpHeaders: {
          title: messages.headers,
          type: 'array',
          choices: HEADERS.map((header) => [header, header]),
        },
      };
  return {
    send: { title: messages.send, ...toggle },
    ...(Boolean(settings.send) && {
      recipients: {
        title: messages.recipients,
        description: messages.recipientsHelp,
        placeholder: mail?.site_address ?? undefined,
      },
    }),
    ...(Boolean(settings.send || writesToVisitor) && {
      subject: { title: messages.subject },
      sender: { title: messages.sender },
      ...(isSchema && { sender_name: { title: messages.senderName } }),
      mail_header: { title: messages.header, ...rich },
      mail_footer: { title: messages.footer, ...rich },
    }),
    ...(Boolean(settings.send) && toRecipients),
  };
}

function acknowledging(settings: Stored, fields: FormField[]): Properties {
  const isSchema = isSchemaForm(settings);
  const extra: Properties = isSchema
    ? { fixed_attachment: { title: messages.fixedAttachment, widget: 'file' } }
    : { acknowledgementMessage: { title: messages.acknowledgement, ...rich } };
  return {
    acknowledge: { title: messages.acknowledge, description: messages.acknowledgeHelp, ...toggle },
    ...(Boolean(settings.acknowledge) && {
      acknowledgeTo: { title: messages.acknowledgeTo, choices: addressChoices(settings, fields) },
      ...extra,
    }),
    ...(!isSchema && {
      email_otp_verification: { title: messages.verify, description: messages.verifyHelp, ...flag },
    }),
  };
}

function spam({ captcha }: Stored, { captchas = [], isPlone }: SiteFacts): Properties {
  return {
    captcha: {
      title: messages.captcha,
      placeholder: messages.none,
      choices: captchas.map(({ token, title }) => [token, title]),
    },
    ...(captcha === 'norobots-captcha' &&
      !isPlone && {
        captcha_question: { title: messages.question, description: messages.questionHelp },
        captcha_answer: { title: messages.answer, description: messages.answerHelp },
      }),
  };
}

/** For what `settingsOf` gives. A setting shows only while it has an effect. */
export function settingsSchema(
  settings: Stored,
  fields: FormField[],
  site: SiteFacts,
  intl: IntlShape,
): SchemaDefinition {
  const general: Properties = {
    title: { title: messages.title },
    description: { title: messages.description, widget: 'textarea' },
    submit_label: { title: messages.submitLabel },
    show_cancel: { title: messages.showCancel, ...flag },
    ...(Boolean(settings.show_cancel) && { cancel_label: { title: messages.cancelLabel } }),
  };
  const storing: Properties = {
    store: { title: messages.store, description: messages.storeHelp, ...toggle },
    // It goes on deleting the answers that were stored before.
    ...(Boolean(settings.store || settings.keepDays) && {
      keepDays: {
        title: messages.keepDays,
        description: messages.keepDaysHelp,
        type: 'integer',
        minimum: 1,
      },
    }),
  };
  const thanksHelp = intl.formatMessage(messages.thanksHelp, { token: '${formfields}' });
  const afterwards: Properties = {
    success: { title: messages.thanksTitle },
    thanks: { title: messages.thanks, description: thanksHelp, ...rich },
    forward_user_to: {
      title: messages.redirect,
      widget: 'object_browser',
      mode: 'link',
      allowExternals: true,
    },
  };
  const sets = [
    ['default', messages.form, general],
    ['storing', messages.storing, storing],
    ['mailing', messages.mailing, mailing(settings, fields, site)],
    ['acknowledging', messages.acknowledging, acknowledging(settings, fields)],
    ['afterwards', messages.afterwards, afterwards],
    ['spam', messages.spam, spam(settings, site)],
  ] as const;
  return {
    fieldsets: sets.map(([id, title, set]) => ({ id, title, fields: Object.keys(set) })),
    properties: Object.fromEntries(sets.flatMap(([, , set]) => Object.entries(set))),
  };
}
