import { useState } from 'react';
import type { FormEvent, MouseEvent, ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { errorText } from '../model/errorMessages';
import type { FormError, FormModel } from '../model/types';
import { captchaOf } from './captcha/captchas';
import { controlId, POST_PARAMETER, SUBMISSION_ENTRY } from './entries';
import { ErrorSummary } from './ErrorSummary';
import type { ShownError } from './ErrorSummary';
import { Fields } from './Fields';
import { isAboutCode } from './filling';
import type { Loaded } from './filling';
import { messages } from './messages';
import { Thanks } from './Thanks';
import { useFilling } from './useFilling';

interface Props {
  form: FormModel;
  blockId: string;
  prefix: string;
  /** The path of the page that stores the block. */
  page: string;
  search: string;
  loaded?: Loaded;
  isPreview: boolean;
}

function addressOf({ page, search }: Props, postedBlock?: string): string {
  const query = new URLSearchParams(search);
  if (postedBlock) query.set(POST_PARAMETER, postedBlock);
  else query.delete(POST_PARAMETER);
  return `${page || '/'}?${query}`.replace(/\?$/, '');
}

export function Form(props: Props): ReactElement {
  const { form, blockId, prefix, loaded, isPreview } = props;
  const { formatMessage } = useIntl();
  const filling = useFilling({ ...props, posted: loaded?.filling });
  const { captcha, isSending } = filling;
  const [clearings, setClearings] = useState(0);
  const outcomeId = `${prefix}-outcome`;
  const captchaId = `${prefix}-captcha`;
  // An editor's browser has no business with a captcha's vendor.
  const CaptchaView = captcha && !isPreview ? captchaOf(captcha.provider)?.view : undefined;
  const captchaError = filling.errors.find(({ code }) => code === 'captcha');

  function describe(error: FormError): ShownError {
    const text = errorText(form, error, formatMessage);
    const field = form.fields.find(({ id }) => id === error.field);
    if (error.code === 'captcha' && CaptchaView && captcha?.provider !== 'honeypot') {
      return { text, control: captchaId };
    }
    if (!field || field.type === 'hidden') return { text, label: field?.label };
    const control = controlId(prefix, field.id) + (isAboutCode(error, filling) ? '-code' : '');
    return { text, label: field.label, control };
  }

  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    void filling.submit(event.currentTarget);
  }

  function clear(event: MouseEvent): void {
    // The browser's own reset would bring back what the server drew. New controls are empty.
    event.preventDefault();
    filling.clear();
    setClearings(clearings + 1);
  }

  function again(): void {
    filling.clear();
    requestAnimationFrame(() => document.getElementById(prefix)?.focus());
  }

  if (filling.sent) {
    return (
      <Thanks
        id={outcomeId}
        form={form}
        answers={filling.sent}
        isPreview={isPreview}
        href={addressOf(props)}
        onAgain={again}
      />
    );
  }
  return (
    <form
      ref={filling.adopt}
      method="post"
      encType="multipart/form-data"
      action={`${addressOf(props, blockId)}#${outcomeId}`}
      aria-labelledby={form.title ? `${prefix}-title` : undefined}
      noValidate
      onSubmit={submit}
    >
      {filling.summary.length > 0 && (
        <ErrorSummary key={filling.tries} id={outcomeId} errors={filling.summary.map(describe)} />
      )}
      <input type="hidden" name={SUBMISSION_ENTRY} value={loaded?.submissionId ?? ''} />
      <Fields key={clearings} form={form} filling={filling} prefix={prefix} />
      {captcha && CaptchaView && (
        <CaptchaView
          {...captcha}
          id={captchaId}
          error={captchaError && errorText(form, captchaError, formatMessage)}
          kept={loaded?.captchaEntries ?? {}}
          getToken={filling.getToken}
        />
      )}
      <div className="q-fill-actions">
        <button type="submit" className="q-button" aria-disabled={isSending}>
          {form.submitLabel || formatMessage(messages.submit)}
        </button>
        {form.cancelLabel !== undefined && (
          <button type="reset" className="q-fill-link" disabled={isSending} onClick={clear}>
            {form.cancelLabel || formatMessage(messages.clear)}
          </button>
        )}
        <span className="q-fill-help" aria-live="polite">
          {isSending && formatMessage(messages.sending)}
        </span>
      </div>
    </form>
  );
}
