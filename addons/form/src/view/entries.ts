import { fieldType } from '../model/fieldTypes';
import type { FormModel, Stored } from '../model/types';

// What the controls are called in the page, and so in a post without JavaScript.

/** The URL parameter that names the block which is posted. */
export const POST_PARAMETER = 'form-post';
export const SUBMISSION_ENTRY = 'submission';
export const fieldEntry = (id: string): string => `field.${safeId(id)}`;
export const codeEntry = (id: string): string => `code.${safeId(id)}`;
/** A browser cannot refill a file input, so a file that was posted comes back in a hidden one. */
export const keptEntry = (id: string): string => `kept.${safeId(id)}`;
export const dropEntry = (id: string): string => `drop.${safeId(id)}`;
const CAPTCHA = 'captcha.';
export const captchaEntry = (name: string): string => CAPTCHA + name;

export const safeId = (id: string): string =>
  id.replace(/[^A-Za-z\d-]/g, (character) => `_${character.charCodeAt(0)}_`);

export const controlId = (prefix: string, id: string): string => `${prefix}-f-${safeId(id)}`;

export type Entries = Pick<FormData, 'get' | 'getAll' | 'keys'>;

/** What has been entered, files aside. */
export function readEntries(form: FormModel, entries: Entries): Stored {
  const values = form.fields.flatMap(({ id, type }) => {
    const { holds } = fieldType(type);
    if (holds === 'file' || holds === 'nothing') return [];
    const all = entries.getAll(fieldEntry(id)).filter((one) => typeof one === 'string');
    return [[id, holds === 'list' ? all : holds === 'flag' ? all.length > 0 : (all[0] ?? '')]];
  });
  return Object.fromEntries(values);
}

export function captchaEntries(entries: Entries): Record<string, string> {
  const names = [...entries.keys()].filter((name) => name.startsWith(CAPTCHA));
  return Object.fromEntries(
    names.map((name) => [name.slice(CAPTCHA.length), String(entries.get(name))]),
  );
}
