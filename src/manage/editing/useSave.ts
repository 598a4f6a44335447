import { useState } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import type { Draft } from '../../editor/draft/Draft';
import type { FieldErrors } from '../../editor/draft/types';
import { blockFieldNames, withoutFields } from '../../editor/sidebar/pageSchema';
import { toApiError } from '../../middleware/errors';
import type { BlockHolder } from '../../registry/types/content';
import type { Schema } from '../../registry/types/schema';
import { errorText } from '../../site/i18n/errorText';
import { errorsFromReply, validateForm } from '../../widgets/form/validate';

const messages = defineMessages({
  loggedOut: {
    id: 'saveLoggedOut',
    defaultMessage:
      'Your login has ended or does not allow this. Log in again in another tab, then save here.',
  },
});

export interface SaveFailure {
  reason: string;
  /** The first field at fault. */
  field?: string;
}

interface Saving {
  save: () => Promise<void>;
  isSaving: boolean;
  failure?: SaveFailure;
}

/** Validates the draft and hands it to `send`. A failure leaves the draft as it is. */
export function useSave(
  draft: Draft,
  schema: Schema,
  send: (page: BlockHolder) => Promise<void>,
): Saving {
  const intl = useIntl();
  const [isSaving, setIsSaving] = useState(false);
  const [failure, setFailure] = useState<SaveFailure>();

  function describe(errors: FieldErrors): SaveFailure | undefined {
    const lines = Object.entries(errors).map(([name, problems]) =>
      [schema.properties[name]?.title ?? name, problems.join(' ')].filter(Boolean).join(': '),
    );
    const field = Object.keys(errors).find((name) => name in schema.properties);
    return lines.length > 0 ? { reason: lines.join(' '), field } : undefined;
  }

  async function save(): Promise<void> {
    if (isSaving) return;
    const { page } = draft.state;
    const errors = validateForm({
      schema: withoutFields(schema, blockFieldNames(page)),
      formData: page,
      intl,
    });
    const invalid = describe(errors);
    draft.setErrors(errors);
    setFailure(invalid);
    if (invalid) return;
    setIsSaving(true);
    try {
      await send(page);
    } catch (error) {
      const refused = errorsFromReply(error);
      const isLoggedOut = toApiError(error).status === 401;
      const reason = isLoggedOut ? intl.formatMessage(messages.loggedOut) : errorText(intl, error);
      draft.setErrors(refused);
      setFailure(describe(refused) ?? { reason: reason ?? '' });
      setIsSaving(false);
    }
  }

  return { save, isSaving, failure };
}
