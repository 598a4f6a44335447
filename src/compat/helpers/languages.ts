import { toLanguageTag } from '../../document/language';

/** `pt-BR` */
export const toReactIntlLang = (code: string): string => toLanguageTag(code) ?? code;

/** `pt_BR` */
export const toGettextLang = (code: string): string => toReactIntlLang(code).replace('-', '_');

/** `pt-br` */
export const toBackendLang = (code: string): string => toReactIntlLang(code).toLowerCase();
