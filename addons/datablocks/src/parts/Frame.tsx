import cx from 'classnames';
import { renderSlate } from 'quoin-cms';
import type { BlockViewProps } from 'quoin-cms';
import type { ReactElement, ReactNode } from 'react';
import { useIntl } from 'react-intl';
import type { ProviderState } from '../provider/useProviderData';
import { textOf } from '../stored';
import type { Problem } from './crossTable';
import { messages } from './messages';
import { ProviderStatus } from './ProviderStatus';
import './parts.css';

interface Props {
  block: BlockViewProps;
  className: string;
  state: ProviderState;
  problem?: Problem;
  children?: ReactNode;
}

export function ProblemNote({
  problem,
  empty,
}: {
  problem: Problem;
  empty?: unknown;
}): ReactElement {
  const intl = useIntl();
  const { code, ...values } = problem;
  const isEmpty = code === 'empty';
  return (
    <p
      className={cx('q-connected-note', !isEmpty && 'q-connected-error')}
      role={isEmpty ? 'status' : 'alert'}
    >
      {(isEmpty && textOf(empty)) || intl.formatMessage(messages[code], values)}
    </p>
  );
}

/** Visitors see nothing of a block that is not set up. */
export function SetUpHint({ block }: { block: BlockViewProps }): ReactElement | null {
  const intl = useIntl();
  if (!block.isEditMode) return null;
  return <p className="q-connected-note q-connected-hint">{intl.formatMessage(messages.setUp)}</p>;
}

/** A block's title and description, then its content or the reason why it has none. */
export function Frame({ block, className, state, problem, children }: Props): ReactElement {
  if (state.status === 'idle') return <SetUpHint block={block} />;
  const { title, description, placeholder } = block.data;
  let body = children;
  if (state.status !== 'success' || state.data?.missing) body = <ProviderStatus state={state} />;
  else if (problem) body = <ProblemNote problem={problem} empty={placeholder} />;
  return (
    <figure className={cx('block q-connected', className, block.className)} style={block.style}>
      {Boolean(title || description) && (
        <figcaption>
          {textOf(title) && <strong className="q-connected-title">{textOf(title)}</strong>}
          {Array.isArray(description)
            ? renderSlate(description)
            : textOf(description) && <p>{textOf(description)}</p>}
        </figcaption>
      )}
      {body}
    </figure>
  );
}
