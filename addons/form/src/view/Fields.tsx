import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { tidyAnswers } from '../model/answers';
import { shownFields } from '../model/conditions';
import { errorText } from '../model/errorMessages';
import { own } from '../model/stored';
import type { Answer, FormField, FormModel } from '../model/types';
import { filesTooLarge } from '../model/validate';
import { Field } from './Field';
import { CodeField } from './fields/CodeField';
import { isAboutCode } from './filling';
import { messages } from './messages';
import type { FillingHandle } from './useFilling';

interface Props {
  form: FormModel;
  filling: FillingHandle;
  prefix: string;
}

export function Fields({ form, filling, prefix }: Props): ReactElement {
  const { formatMessage, formatList } = useIntl();
  const { values, isLive } = filling;
  const shown = new Set(shownFields(form.fields, tidyAnswers(form, values)));
  const limitNote =
    form.attachmentsLimit &&
    formatMessage(messages.limit, filesTooLarge(form.attachmentsLimit).values);

  function conditionNote({ conditions }: FormField): string {
    const sources = form.fields.filter(({ id }) => conditions.some(({ field }) => field === id));
    const labels = formatList(sources.map(({ label }) => label));
    return formatMessage(messages.conditional, { labels });
  }

  function draw(field: FormField): ReactElement | null {
    const { id } = field;
    // Without scripts nothing can appear later, so the style sheet then shows every field.
    if (isLive && !shown.has(field)) return null;
    const error = filling.errors.find((one) => one.field === id);
    const text = error && errorText(form, error, formatMessage);
    const isCodeError = error && isAboutCode(error, filling);
    const code = own(filling.codes, id);
    return (
      <div key={id} className={shown.has(field) ? 'q-fill-row' : 'q-fill-row q-fill-unscripted'}>
        {!isLive && field.conditions.length > 0 && field.type !== 'hidden' && (
          <p className="q-fill-condition q-fill-unscripted">{conditionNote(field)}</p>
        )}
        <Field
          field={field}
          prefix={prefix}
          value={own(values, id) as Answer | undefined}
          error={isCodeError ? undefined : text}
          note={(field.type === 'attachment' && limitNote) || undefined}
          isLive={isLive}
          onChange={(value) => filling.change(id, value)}
          onFile={(file) => filling.attach(id, file)}
        />
        {field.type === 'attachment' && isLive && (
          // A file is refused as it is chosen, when no summary takes the focus.
          <span className="q-visually-hidden" aria-live="assertive">
            {error && !filling.summary.includes(error) && text}
          </span>
        )}
        {code !== undefined && (
          <CodeField
            field={field}
            prefix={prefix}
            code={code}
            error={isCodeError ? text : undefined}
            isLive={isLive}
            onChange={(next) => filling.changeCode(id, next)}
            onResend={() => filling.resendCode(id)}
          />
        )}
      </div>
    );
  }

  return <>{form.fields.map(draw)}</>;
}
