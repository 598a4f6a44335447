import { useRef } from 'react';
import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import type { MessageDescriptor } from 'react-intl';
import { errorMessage } from 'quoin-cms';
import { useDialogs, useToasts } from 'quoin-cms/editor';
import type { AnswerItem, ClearRequest, FormDataReply } from '../../backend/protocol';
import type { FormField, Stored } from '../../model/types';
import { AnswerPages } from './AnswerPages';
import { AnswerTable } from './AnswerTable';
import { columnsOf } from './columnsOf';
import { DownloadLink } from './DownloadLink';
import { messages } from './messages';
import { useAnswers } from './useAnswers';

interface Props {
  page: string;
  block: string;
  data: Stored;
  fields: FormField[];
  isSaved: boolean;
}

export function Answers({ page, block, data, fields, isSaved }: Props): ReactElement {
  const { formatMessage } = useIntl();
  const { confirm, dialogs } = useDialogs();
  const { showToast } = useToasts();
  const panel = useRef<HTMLDivElement>(null);
  const { reply, error, items, start, show, clear } = useAnswers(page, block, isSaved);
  const exported = `/++api++${page}/@form-data-export?block_id=${encodeURIComponent(block)}`;

  async function ask(
    question: MessageDescriptor,
    count: number,
    which: ClearRequest,
  ): Promise<void> {
    const isSure = await confirm({
      title: formatMessage(question),
      message: formatMessage(messages.forGood, { count }),
      confirmLabel: formatMessage(messages.delete),
      danger: true,
    });
    if (!isSure) return;
    try {
      await clear(which);
      // The button that was pressed may be about to go.
      panel.current?.focus();
    } catch (cause) {
      const message = `${formatMessage(messages.clearFailed)} ${errorMessage(cause)}`;
      showToast({ kind: 'error', message });
    }
  }

  const button = (label: string, onClick: () => unknown): ReactElement => (
    <button type="button" className="q-build-button" onClick={onClick}>
      {label}
    </button>
  );
  const link = (label: MessageDescriptor, href: string): ReactElement => (
    <DownloadLink className="q-build-button" href={href}>
      {formatMessage(label)}
    </DownloadLink>
  );

  function listing(found: FormDataReply): ReactElement {
    const { items_total: count = 0, expired_total: expired = 0 } = found;
    if (count === 0) {
      return (
        <p className="q-notice">{formatMessage(data.store ? messages.none : messages.notStored)}</p>
      );
    }
    const label = formatMessage(messages.count, { count });
    // Plone knows no delimiter, and would take the deletion of one answer for that of all.
    const isQuoin = Boolean(found.columns);
    const deleteOne = ({ id }: AnswerItem): void => void ask(messages.askOne, 1, { id });
    return (
      <>
        <div className="q-build-bar">
          <strong>{label}</strong>
          {link(messages.export, exported)}
          {isQuoin && link(messages.exportSemicolons, `${exported}&delimiter=%3B`)}
          {expired > 0 &&
            button(formatMessage(messages.clearExpired, { count: expired }), () =>
              ask(messages.askExpired, expired, { expired: true }),
            )}
          {button(formatMessage(messages.clearAll), () => ask(messages.askAll, count, {}))}
        </div>
        <AnswerTable
          {...{ label, items, fields }}
          columns={columnsOf(found, data, fields)}
          onDelete={isQuoin ? deleteOne : undefined}
        />
        <AnswerPages start={start} count={count} onShow={show} />
      </>
    );
  }

  return (
    <div ref={panel} className="q-build-answers" tabIndex={-1}>
      {error ? (
        <div className="q-build-bar q-notice" role="alert">
          <span>{`${formatMessage(messages.failed)} ${errorMessage(error)}`}</span>
          {button(formatMessage(messages.retry), () => show(start))}
        </div>
      ) : reply ? (
        listing(reply)
      ) : (
        <p className="q-notice">{formatMessage(messages.loading)}</p>
      )}
      {dialogs}
    </div>
  );
}
