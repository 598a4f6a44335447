import { isMailAddress } from 'quoin-cms/backend';
import { textOf } from '../../model/stored';

/** The parts of a list as editors type it. */
export const entriesOf = (stored: unknown): string[] =>
  [stored].flat().flatMap((list) => textOf(list).split(/[,;\n]/));

/** The address in `ada@example.org` or `Ada <ada@example.org>`. */
export function addressIn(entry: string): string | undefined {
  const address = (/<([^<>]*)>/.exec(entry)?.[1] ?? entry).trim();
  return isMailAddress(address) ? address : undefined;
}

/** The same for the spellings that most providers deliver to one person, for counting their mail. */
export const mailboxOf = (address: string): string =>
  address.toLowerCase().replace(/\+[^@]*|\./g, '');
