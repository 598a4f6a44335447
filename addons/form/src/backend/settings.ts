import { MEBIBYTE } from '../model/readForm';

// A mail holds 20 MiB, and its text needs some of that.
const MAX_ATTACHMENTS_MIB = 18;

export const setting = (name: string): string => process.env[name]?.trim() ?? '';

export function numberSetting(name: string, fallback: number): number {
  const number = Number(setting(name) || fallback);
  if (Number.isFinite(number) && number > 0) return number;
  throw new Error(`${name} has to be a number above 0, but it is "${setting(name)}".`);
}

/** In MiB, for all files of one submission. */
export const attachmentsLimit = (): number =>
  Math.min(numberSetting('FORM_ATTACHMENTS_LIMIT', 10), MAX_ATTACHMENTS_MIB);

/** Files in base64, and room for the other answers. */
export const maxBodyBytes = (): number => Math.ceil((attachmentsLimit() * 4) / 3 + 1) * MEBIBYTE;

/** By default it lets a full lecture hall answer from behind one address. */
export const submissionsPerHour = (): number => numberSetting('FORM_RATE_LIMIT', 300);
