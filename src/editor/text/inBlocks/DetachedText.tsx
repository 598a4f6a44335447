import { useRef } from 'react';
import type { KeyboardEvent, ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { toPlaintext } from '../../../document/plaintext';
import type { SlateNode } from '../../../registry/types/content';
import { renderNodes } from '../../../site/slate/renderNodes';
import type { BlockEditProps } from '../../canvas/editProps';
import { keyName } from '../../keys';
import { catchUpWithBrowser } from '../browserSelection';
import { isOnEdgeLine } from '../features/blockEdges';
import type { FieldSession } from '../FieldSession';
import { placeCaret } from '../placeCaret';
import { RichTextEditor } from '../RichTextEditor';
import { FocusTaker } from './FocusTaker';

const messages = defineMessages({
  label: { id: 'Text', defaultMessage: 'Text' },
  placeholder: { id: 'Type text…', defaultMessage: 'Type text…' },
});

interface Props
  extends
    Pick<BlockEditProps, 'block' | 'data' | 'onChangeBlock'>,
    Partial<Pick<BlockEditProps, 'onFocusPreviousBlock' | 'onFocusNextBlock'>> {
  placeholder?: string;
  readOnly?: boolean;
  slateSettings?: { toolbarButtons?: string[] };
}

/** Edits a block's `value`. Unlike a text block, it keeps all its paragraphs to itself. */
export function DetachedText(props: Props): ReactElement {
  const { block, data, onChangeBlock } = props;
  const intl = useIntl();
  const session = useRef<FieldSession>(null);
  const value = data.value as SlateNode[] | undefined;
  if (props.readOnly) return <>{renderNodes(value)}</>;
  const hint = typeof data.placeholder === 'string' ? data.placeholder : props.placeholder;

  function leaveAtEdge(event: KeyboardEvent): void {
    const key = keyName(event.nativeEvent);
    if (!session.current || (key !== 'arrowup' && key !== 'arrowdown')) return;
    const leave = key === 'arrowup' ? props.onFocusPreviousBlock : props.onFocusNextBlock;
    catchUpWithBrowser(session.current);
    if (!leave || !isOnEdgeLine(session.current, key === 'arrowup' ? -1 : 1)) return;
    event.preventDefault();
    leave(block);
  }

  return (
    <>
      <RichTextEditor
        sessionRef={session}
        value={value}
        label={intl.formatMessage(messages.label)}
        placeholder={hint ?? intl.formatMessage(messages.placeholder)}
        toolbarButtons={props.slateSettings?.toolbarButtons}
        onKeyDown={leaveAtEdge}
        onChange={(next) =>
          onChangeBlock(block, { ...data, value: next, plaintext: toPlaintext(next) })
        }
      />
      <FocusTaker
        block={block}
        focus={(caret) => session.current && placeCaret(session.current, caret)}
      />
    </>
  );
}
