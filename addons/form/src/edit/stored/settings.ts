import { htmlOf, listOf, textOf } from '../../model/stored';
import type { Stored } from '../../model/types';
import { isSchemaForm } from './formats';
import { patched } from './patched';

const KEYS = {
  form: {
    recipients: 'default_to',
    sender: 'default_from',
    subject: 'default_subject',
    thanks: 'send_message',
    keepDays: 'remove_data_after_days',
    acknowledgeTo: 'acknowledgementFields',
  },
  schemaForm: {
    recipients: 'recipients',
    sender: 'sender',
    subject: 'subject',
    thanks: 'thankyou',
    keepDays: 'data_wipe',
    acknowledgeTo: 'confirmation_recipients',
  },
};

const keysOf = (block: Stored): typeof KEYS.form =>
  KEYS[isSchemaForm(block) ? 'schemaForm' : 'form'];

/** The block, with the settings that the two kinds store differently under one name each. */
export function settingsOf(block: Stored): Stored {
  const keys = keysOf(block);
  const isSchema = isSchemaForm(block);
  const days = Number(textOf(block[keys.keepDays]));
  return {
    ...block,
    ...Object.fromEntries(Object.entries(keys).map(([name, key]) => [name, block[key]])),
    keepDays: days > 0 ? days : undefined,
    thanks: block[keys.thanks] ?? (isSchema ? '${formfields}' : undefined),
    send: Array.isArray(block.send) ? block.send.includes('recipient') : Boolean(block.send),
    acknowledge: isSchema
      ? Boolean(block.send_confirmation)
      : listOf(block.send).includes('acknowledgement'),
  };
}

/** A `form`'s `send` is a flag until it has to say more. */
function sendWith({ send }: Stored, mail: string, isOn: boolean): unknown {
  if (!Array.isArray(send) && mail === 'recipient') return isOn;
  const mails: unknown[] = Array.isArray(send) ? send : send ? ['recipient'] : [];
  return [...mails.filter((other) => other !== mail), ...(isOn ? [mail] : [])];
}

/** Stores one of `settingsOf`. */
export function withSetting(block: Stored, name: string, value: unknown): Stored {
  const keys = keysOf(block);
  switch (name) {
    case 'send':
      return { ...block, send: sendWith(block, 'recipient', Boolean(value)) };
    case 'acknowledge':
      return isSchemaForm(block)
        ? { ...block, send_confirmation: Boolean(value) }
        : { ...block, send: sendWith(block, 'acknowledgement', Boolean(value)) };
    case 'keepDays':
      return { ...block, [keys.keepDays]: Number(value) > 0 ? Math.ceil(Number(value)) : -1 };
    case 'thanks':
      return { ...block, [keys.thanks]: htmlOf(value) };
    default:
      return patched(block, { [new Map(Object.entries(keys)).get(name) ?? name]: value });
  }
}
