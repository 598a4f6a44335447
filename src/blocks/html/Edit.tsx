import { useId, useRef, useState } from 'react';
import type { KeyboardEvent, ReactElement } from 'react';
import { defineMessages } from 'react-intl';
import type { BlockEditProps } from '../../editor/canvas/editProps';
import { useFocusRequest } from '../../editor/canvas/useFocusRequest';
import './edit.css';
import { HtmlView } from './View';

const messages = defineMessages({
  code: { id: 'HTML code', defaultMessage: 'HTML code' },
  preview: { id: 'Preview', defaultMessage: 'Preview' },
  help: {
    id: 'htmlBlockHelp',
    defaultMessage: 'Scripts, style sheets and forms are left out of the page.',
  },
});

export function HtmlEdit(props: BlockEditProps): ReactElement {
  const { block, data, intl } = props;
  const id = useId();
  const code = useRef<HTMLTextAreaElement>(null);
  const [isPreview, setIsPreview] = useState(false);
  const html = typeof data.html === 'string' ? data.html : '';
  useFocusRequest(block, () => (code.current ?? props.blockNode.current)?.focus());

  function leaveAtEdge(event: KeyboardEvent<HTMLTextAreaElement>): void {
    const { selectionStart, selectionEnd } = event.currentTarget;
    props.handleKeyDown(event, props.index, block, undefined, {
      disableEnter: true,
      disableArrowUp: selectionEnd > 0,
      disableArrowDown: selectionStart < html.length,
    });
  }

  return (
    <div className="q-html-edit">
      <div className="q-html-bar">
        <span id={id}>{intl.formatMessage(messages.help)}</span>
        <button type="button" aria-pressed={isPreview} onClick={() => setIsPreview(!isPreview)}>
          {intl.formatMessage(messages.preview)}
        </button>
      </div>
      {isPreview ? (
        <HtmlView {...props} />
      ) : (
        <textarea
          ref={code}
          dir="ltr"
          rows={Math.min(Math.max(html.split('\n').length, 4), 24)}
          spellCheck={false}
          autoCapitalize="none"
          aria-label={intl.formatMessage(messages.code)}
          aria-describedby={id}
          value={html}
          onKeyDown={leaveAtEdge}
          onChange={({ target }) => props.onChangeBlock(block, { ...data, html: target.value })}
        />
      )}
    </div>
  );
}
