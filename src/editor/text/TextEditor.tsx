import { useState } from 'react';
import type { ReactElement } from 'react';
import { Transforms } from 'slate';
import { Editable, ReactEditor, Slate } from 'slate-react';
import { useFocusRequest } from '../canvas/useFocusRequest';
import { useDraft, useDraftState } from '../draft/context';
import type { Draft } from '../draft/Draft';
import type { Caret } from '../draft/types';
import { textFeatures } from './features';
import { handleTextKey } from './handleTextKey';
import { toRange } from './model/offsets';
import { renderElement, renderLeaf } from './renderers';
import { TextSession } from './TextSession';
import { TextToolbar } from './TextToolbar';
import './text.css';

interface TextEditorProps {
  block: string;
  selected: boolean;
  label: string;
  placeholder?: string;
}

function openSession(draft: Draft, block: string, value: unknown): TextSession {
  const session = new TextSession(draft, block, value);
  for (const feature of textFeatures) feature.extend?.(session);
  return session;
}

// `ReactEditor.focus` may wait for a timer, and keys typed meanwhile would go elsewhere.
function placeCaret({ editor }: TextSession, caret: Caret): void {
  const range = toRange(editor, caret);
  const { startContainer, startOffset, endContainer, endOffset } = ReactEditor.toDOMRange(
    editor,
    range,
  );
  ReactEditor.toDOMNode(editor, editor).focus({ preventScroll: true });
  window.getSelection()?.setBaseAndExtent(startContainer, startOffset, endContainer, endOffset);
  Transforms.select(editor, range);
  startContainer.parentElement?.scrollIntoView({ block: 'nearest' });
}

/** Edits the `value` of a block in the draft. */
export function TextEditor(props: TextEditorProps): ReactElement {
  const { block, selected, label, placeholder } = props;
  const draft = useDraft();
  const value = useDraftState(() => draft.block(block)?.value);
  const [kept, keep] = useState(() => openSession(draft, block, value));
  const session = kept.shows(value) ? kept : openSession(draft, block, value);
  if (session !== kept) keep(session);
  useFocusRequest(block, (caret) => placeCaret(session, caret));

  return (
    <Slate key={session.key} editor={session.editor} onChange={session.sync}>
      <Editable
        className="q-text"
        aria-label={label}
        placeholder={placeholder}
        renderElement={renderElement}
        renderLeaf={renderLeaf}
        onKeyDown={(event) => handleTextKey(session, event)}
      />
      {selected && <TextToolbar session={session} />}
    </Slate>
  );
}
