import { defineMessages } from 'react-intl';
import type { IntlShape } from 'react-intl';
import { errorMessage, toApiError } from '../../middleware/errors';

const messages = defineMessages({
  UNREACHABLE: {
    id: 'The server cannot be reached.',
    defaultMessage: 'The server cannot be reached.',
  },
  TIMEOUT: {
    id: 'The server did not answer in time.',
    defaultMessage: 'The server did not answer in time.',
  },
});

/** Why a request failed: the backend's own words if it answered, else ours in the reader's language. */
export function errorText(intl: IntlShape, error: unknown): string | undefined {
  const { translate } = Object(error) as { translate?: (intl: IntlShape) => string };
  if (translate) return translate(intl);
  const { code } = toApiError(error);
  return code === 'UNREACHABLE' || code === 'TIMEOUT'
    ? intl.formatMessage(messages[code])
    : errorMessage(error);
}
