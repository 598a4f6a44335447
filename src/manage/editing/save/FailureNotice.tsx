import alertIcon from 'lucide-static/icons/circle-alert.svg';
import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { useDraftState } from '../../../editor/draft/context';
import { Notice } from '../notices/Notice';
import type { SaveFailure } from '../validation/faults';

const messages = defineMessages({ notSaved: { id: 'Not saved.', defaultMessage: 'Not saved.' } });

/** Says why saving failed. If fields were at fault, it goes once they have all been edited. */
export function FailureNotice({ reason, fault }: SaveFailure): ReactElement | null {
  const intl = useIntl();
  const hasErrors = useDraftState(({ errors, blocksErrors }) =>
    [errors, blocksErrors].some((open) => Object.keys(open).length > 0),
  );
  if (fault && !hasErrors) return null;
  return (
    <Notice tone="failure" icon={alertIcon}>
      <strong>{intl.formatMessage(messages.notSaved)}</strong> {reason}
    </Notice>
  );
}
