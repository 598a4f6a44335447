import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import type { ProviderState } from '../provider/useProviderData';
import { messages } from './messages';
import './parts.css';

/** Why there is nothing to show: the data is on its way, has failed or lacks a parameter. */
export function ProviderStatus({ state }: { state: ProviderState }): ReactElement | null {
  const intl = useIntl();
  const { status, error, data, retry } = state;
  if (error) {
    return (
      <div className="q-connected-note q-connected-error" role="alert">
        <p>
          {intl.formatMessage(messages[error.code])} {error.detail}
        </p>
        {error.code === 'failed' && (
          <button type="button" className="q-connected-button" onClick={retry}>
            {intl.formatMessage(messages.retry)}
          </button>
        )}
      </div>
    );
  }
  if (status !== 'loading' && !data?.missing) return null;
  return (
    <p className="q-connected-note" role="status">
      {data?.missing
        ? intl.formatMessage(messages.missing, { names: intl.formatList(data.missing) })
        : intl.formatMessage(messages.loading)}
    </p>
  );
}
