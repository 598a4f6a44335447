import path from 'node:path';
import { toLanguageTag } from '../../document/language';
import { namesIn, shown } from '../files';
import { UserError } from '../UserError';

export interface PoFile {
  tag: string;
  file: string;
}

/** Every `locales/<language>/LC_MESSAGES/*.po` below `root`. */
export function findPoFiles(root: string): PoFile[] {
  const locales = path.join(root, 'locales');
  return namesIn(locales).flatMap((language) => {
    const folder = path.join(locales, language, 'LC_MESSAGES');
    const names = namesIn(folder).filter((name) => /^[^.].*\.po$/i.test(name));
    if (names.length === 0) return [];
    const tag = toLanguageTag(language);
    if (!tag) {
      throw new UserError(
        `${shown(path.dirname(folder))} is not named after a language. Use a code such as "de" or "pt_BR".`,
      );
    }
    return names.map((name) => ({ tag, file: path.join(folder, name) }));
  });
}
