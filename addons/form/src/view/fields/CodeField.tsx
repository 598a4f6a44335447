import { useState } from 'react';
import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import type { FormField } from '../../model/types';
import { codeEntry, controlId } from '../entries';
import { messages } from '../messages';
import { Frame } from './Frame';

interface Props {
  field: FormField;
  prefix: string;
  code: string;
  error?: string;
  isLive: boolean;
  onChange: (code: string) => void;
  /** Gives whether a code was mailed. */
  onResend: () => Promise<boolean>;
}

export function CodeField(props: Props): ReactElement {
  const { field, prefix, code, error, isLive, onChange, onResend } = props;
  const { formatMessage } = useIntl();
  const [isResent, setIsResent] = useState(false);
  const help = [messages.codeHelp, ...(isLive ? [] : [messages.newCodeHelp])];

  async function resend(): Promise<void> {
    setIsResent(false);
    setIsResent(await onResend());
  }

  return (
    <Frame
      id={`${controlId(prefix, field.id)}-code`}
      name={codeEntry(field.id)}
      label={formatMessage(messages.code, { label: field.label })}
      help={help.map((message) => formatMessage(message)).join(' ')}
      error={error}
      required
    >
      {(control) => (
        <div className="q-fill-code">
          <input
            {...control}
            type="text"
            inputMode="numeric"
            autoComplete="one-time-code"
            value={code}
            onChange={({ target }) => onChange(target.value.trim())}
          />
          {isLive && (
            <button type="button" className="q-fill-link" onClick={resend}>
              {formatMessage(messages.newCode)}
            </button>
          )}
          <span role="status" className="q-fill-help">
            {isResent && formatMessage(messages.newCodeSent)}
          </span>
        </div>
      )}
    </Frame>
  );
}
