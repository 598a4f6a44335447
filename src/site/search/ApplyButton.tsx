import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { searchMessages } from './messages';
import './controls.css';

/** Shown only with JavaScript off, where a control cannot send its form by itself. */
export function ApplyButton({ form }: { form?: string }): ReactElement {
  return (
    <button className="q-button q-search-apply" form={form}>
      {useIntl().formatMessage(searchMessages.apply)}
    </button>
  );
}
