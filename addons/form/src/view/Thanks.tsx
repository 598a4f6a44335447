import { useEffect, useRef } from 'react';
import type { MouseEvent, ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { fillTemplate } from '../model/templates';
import type { Answers, FormModel } from '../model/types';
import { LazyMarkup } from './LazyMarkup';
import { messages } from './messages';
import { thanksMarkup } from './thanksMarkup';

interface Props {
  id: string;
  form: FormModel;
  answers: Answers;
  isPreview: boolean;
  /** The address of the empty form. */
  href: string;
  onAgain: () => void;
}

export function Thanks({ id, form, answers, isPreview, href, onAgain }: Props): ReactElement {
  const { formatMessage } = useIntl();
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => box.current?.focus(), []);
  const yes = formatMessage(messages.yes);
  const html = thanksMarkup(form, answers, yes);

  function again(event: MouseEvent): void {
    event.preventDefault();
    // The second half of a double click on the submit button may land here.
    if (event.detail < 2) onAgain();
  }

  return (
    <div ref={box} id={id} className="q-fill-thanks" role="status" tabIndex={-1}>
      <p className="q-fill-heading">
        {fillTemplate(form.thanks.title, form, answers, { yes }) || formatMessage(messages.thanks)}
      </p>
      {html ? <LazyMarkup html={html} /> : <p>{formatMessage(messages.received)}</p>}
      {isPreview && <p className="q-fill-help">{formatMessage(messages.previewOnly)}</p>}
      <a href={href} onClick={again}>
        {formatMessage(messages.again)}
      </a>
    </div>
  );
}
