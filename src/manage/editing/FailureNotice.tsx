import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { useDraftState } from '../../editor/draft/context';
import type { SaveFailure } from './useSave';

const messages = defineMessages({ notSaved: { id: 'Not saved.', defaultMessage: 'Not saved.' } });

/** Says why saving failed. If fields were at fault, it goes once they have all been edited. */
export function FailureNotice({ reason, field }: SaveFailure): ReactElement | null {
  const intl = useIntl();
  const hasErrors = useDraftState(({ errors }) => Object.keys(errors).length > 0);
  if (field && !hasErrors) return null;
  return (
    <p className="q-editing-failure" role="alert">
      <strong>{intl.formatMessage(messages.notSaved)}</strong> {reason}
    </p>
  );
}
