import { isEmail } from '../model/fieldTypes';
import { textOf } from '../model/stored';
import type { FormField, Stored } from '../model/types';
import type { warnings } from './messages';
import { isSchemaForm } from './stored/formats';
import { settingsOf } from './stored/settings';
import { hasChoices } from './stored/typeKeys';
import type { SiteFacts } from './useSiteFacts';

export interface Warning {
  code: keyof typeof warnings;
  name?: string;
}

const when = (isSo: unknown, code: Warning['code'], name?: string): Warning[] =>
  isSo ? [{ code, name }] : [];

function badAddresses(lists: unknown[]): string[] {
  return lists
    .flat()
    .flatMap((list) => textOf(list).split(/[,;\n]/))
    .map((entry) => (/<([^<>]*)>/.exec(entry)?.[1] ?? entry).trim())
    .filter((address) => address && !address.includes('${') && !isEmail(address));
}

function aboutField(
  { type, choices, conditions, label }: FormField,
  fields: FormField[],
): Warning[] {
  const waitsInVain = conditions.some(({ field, operator, value }) => {
    const source = fields.find(({ id }) => id === field);
    if (operator !== 'is_equal_to' || !source || !hasChoices(source.type)) return false;
    return !source.choices.some((choice) => choice.value === value.trim());
  });
  return [
    ...when(hasChoices(type) && choices.length === 0, 'noChoices', label),
    ...when(waitsInVain, 'lostChoice', label),
  ];
}

/** What would keep a form from working as its editor expects. */
export function warningsOf(block: Stored, fields: FormField[], site: SiteFacts): Warning[] {
  const { store, send, acknowledge, acknowledgeTo, recipients, bcc, sender, subject } =
    settingsOf(block);
  const sendsMail = send || acknowledge || fields.some(({ stored }) => stored.use_as_bcc);
  const captcha = textOf(block.captcha);
  const isCaptchaOff = captcha && site.captchas?.every(({ token }) => token !== captcha);
  const lacksSender = site.isPlone && !isSchemaForm(block) && !(sender && subject);
  return [
    ...when(!store && !send, 'goesNowhere'),
    ...when(sendsMail && site.mail?.has_mail_server === false, 'noServer'),
    ...when(send && !recipients && site.mail && !site.mail.site_address, 'noRecipient'),
    ...when(sendsMail && lacksSender, 'noSender'),
    ...badAddresses([recipients, bcc, sender]).flatMap((one) => when(send, 'badAddress', one)),
    ...when(acknowledge && !acknowledgeTo, 'noAddressField'),
    ...when(isCaptchaOff, 'captchaOff', captcha),
    ...fields.flatMap((field) => aboutField(field, fields)),
  ];
}
