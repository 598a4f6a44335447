import type { ReactElement, ReactNode } from 'react';
import { useIntl } from 'react-intl';
import { problemText } from '../file/problemText';
import type { FileProblem } from '../file/problemText';
import { messages } from './messages';

export function Problem(props: { problem: FileProblem; children?: ReactNode }): ReactElement {
  const intl = useIntl();
  return (
    <p className="q-notice" role="alert">
      <strong>{intl.formatMessage(messages.failed)}</strong> {problemText(intl, props.problem)}{' '}
      {props.children}
    </p>
  );
}
