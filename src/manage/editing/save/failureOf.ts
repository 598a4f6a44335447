import { defineMessages } from 'react-intl';
import type { IntlShape } from 'react-intl';
import { errorText } from '../../../site/i18n/errorText';
import { errorsFromReply } from '../../../widgets/form/validate';
import { showFaults } from '../validation/faults';
import type { SaveFailure } from '../validation/faults';
import { SaveStopped } from './types';
import type { SaveContext } from './types';

const messages = defineMessages({
  conflict: {
    id: 'saveConflictOpen',
    defaultMessage: 'Somebody else has changed the same parts. Save again to choose what to keep.',
  },
  locked: { id: 'saveLocked', defaultMessage: 'Somebody else has locked this page.' },
  loggedOut: { id: 'saveLoggedOut', defaultMessage: 'Your login has ended. Save again to log in.' },
});

/** Says why a save failed, and marks the fields that the backend named. */
export function failureOf(
  error: unknown,
  { item, schema }: SaveContext,
  intl: IntlShape,
): SaveFailure {
  if (error instanceof SaveStopped) return { reason: intl.formatMessage(messages[error.reason]) };
  const faults = Object.entries(errorsFromReply(error)).flatMap(([name, problems]) =>
    problems.map((message) => ({
      path: schema.properties[name] ? [name] : [],
      labels: [schema.properties[name]?.title ?? name],
      message,
    })),
  );
  return showFaults(item.draft, faults) ?? { reason: errorText(intl, error) ?? '' };
}
