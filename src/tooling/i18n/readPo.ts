import fs from 'node:fs';
import { po } from 'gettext-parser';
import type { GetTextTranslation, GetTextTranslations } from 'gettext-parser';
import { shown } from '../files';
import { reasonOf, UserError } from '../UserError';
import { checkPoSyntax } from './checkPoSyntax';
import { decodePo } from './decodePo';

export function readPo(file: string): GetTextTranslations {
  const name = shown(file);
  const text = decodePo(fs.readFileSync(file), name);
  checkPoSyntax(text, name);
  try {
    return po.parse(text);
  } catch (error) {
    throw new UserError(`${name}: ${reasonOf(error)}`);
  }
}

/** The entries that react-intl can ask for: it knows no contexts, and the empty id is the header. */
export function entriesOf(catalogue: GetTextTranslations): GetTextTranslation[] {
  return Object.values(catalogue.translations[''] ?? {}).filter(({ msgid }) => msgid);
}

/** Empty for an entry that is untranslated or waits for review. */
export function translationOf({ msgstr, comments }: GetTextTranslation): string {
  return /\bfuzzy\b/.test(comments?.flag ?? '') ? '' : (msgstr[0] ?? '');
}
