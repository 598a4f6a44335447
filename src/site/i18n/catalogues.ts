import catalogues from 'quoin-generated/locales';

// One object, because formatters are kept by catalogue.
const NO_MESSAGES = {};

export const catalogueLanguages = (): string[] => Object.keys(catalogues);

export const catalogueChunk = (locale: string): string => `locale-${locale}`;

export async function loadMessages(locale: string): Promise<Record<string, string>> {
  const load = Object.hasOwn(catalogues, locale) ? catalogues[locale] : undefined;
  return load ? (await load()).default : NO_MESSAGES;
}
