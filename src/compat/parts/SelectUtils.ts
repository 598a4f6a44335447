import { defineMessages } from 'react-intl';
import type { IntlShape } from 'react-intl';
import { isRecord } from '../../document/guards';

const messages = defineMessages({ none: { id: 'No value', defaultMessage: 'No value' } });

const NO_VALUE = 'no-value';

interface SelectOption {
  value: unknown;
  label: string;
}

/** A `[token, title]` pair, a vocabulary's term or a bare token as an option of react-select. */
export function normalizeSingleSelectOption(given: unknown, intl?: IntlShape): SelectOption {
  const [token, title] = isRecord(given)
    ? [given.token ?? given.value ?? given.UID, given.title ?? given.label]
    : [given].flat();
  const value = token ?? NO_VALUE;
  const fallback = value === NO_VALUE && intl ? intl.formatMessage(messages.none) : value;
  return { value, label: String(title && title !== 'None' ? title : fallback) };
}

export function normalizeChoices(choices: unknown[] | undefined, intl?: IntlShape): SelectOption[] {
  return (choices ?? []).map((choice) => normalizeSingleSelectOption(choice, intl));
}

/** A stored value as the option, or the options, that a select shows for it. */
export function normalizeValue(
  choices: unknown[] | undefined,
  stored: unknown,
  intl?: IntlShape,
): SelectOption | SelectOption[] | null {
  const options = normalizeChoices(choices, intl);
  const optionFor = (one: unknown): SelectOption => {
    const own = normalizeSingleSelectOption(one, intl);
    return options.find(({ value }) => String(value) === String(own.value)) ?? own;
  };
  if (Array.isArray(stored)) return stored.length > 0 ? stored.map(optionFor) : null;
  return stored == null || stored === '' ? null : optionFor(stored);
}

/** The options of `getVocabularyTokenTitle` that ask for the titles of these values. */
export function convertValueToVocabQuery(stored: unknown): { token?: unknown; tokens?: unknown[] } {
  const tokenOf = (one: unknown): unknown => normalizeSingleSelectOption(one).value;
  if (Array.isArray(stored)) return { tokens: stored.map(tokenOf) };
  return stored == null || stored === '' ? {} : { token: tokenOf(stored) };
}
