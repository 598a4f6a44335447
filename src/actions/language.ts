import type { UnknownAction } from 'redux';
import { CHANGE_LOCALE } from './types';

export interface Locale {
  locale: string;
  messages: Record<string, string>;
}

export function changeLocale({ locale, messages }: Locale): UnknownAction {
  return { type: CHANGE_LOCALE, locale, messages };
}
