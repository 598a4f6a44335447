import { useImperativeHandle, useLayoutEffect, useState } from 'react';
import type { KeyboardEvent, ReactElement, Ref } from 'react';
import { ReactEditor } from 'slate-react';
import type { SlateNode } from '../../registry/types/content';
import { useFieldPaste } from '../clipboard/text/useFieldPaste';
import type { Caret } from '../draft/types';
import { fieldFeatures, inlineFieldFeatures } from './features/field';
import { FieldSession } from './FieldSession';
import { placeCaret } from './placeCaret';
import { TextSurface } from './TextSurface';

export interface RichTextEditorProps {
  value: SlateNode[] | null | undefined;
  onChange: (value: SlateNode[]) => void;
  label: string;
  placeholder?: string;
  /** One paragraph, with no headings or lists. Enter breaks the line. */
  inlineOnly?: boolean;
  /** Gets the keys that are no shortcut of the text. `preventDefault` keeps one from being typed. */
  onKeyDown?: (event: KeyboardEvent) => void;
  /** The caret goes to the end, unless this says `start`. */
  autoFocus?: boolean | 'start' | 'end';
  toolbarButtons?: string[];
  sessionRef?: Ref<FieldSession>;
}

/** Edits rich text that is not a block of its own, such as a table cell or a field. */
export function RichTextEditor(props: RichTextEditorProps): ReactElement {
  const { value, onChange, inlineOnly, autoFocus, sessionRef, ...surface } = props;
  const features = inlineOnly ? inlineFieldFeatures : fieldFeatures;
  const takePastes = useFieldPaste(inlineOnly);

  function open(caret: Caret | undefined): { session: FieldSession; caret?: Caret } {
    const session = new FieldSession(value);
    for (const feature of features) feature.extend?.(session);
    takePastes(session);
    return { session, caret };
  }

  const [{ session, caret }, setOpened] = useState(() =>
    open(autoFocus === true ? 'end' : autoFocus || undefined),
  );
  const [given, setGiven] = useState(value);
  if (value !== given) {
    setGiven(value);
    const hasFocus = ReactEditor.isFocused(session.editor);
    if (!session.shows(value)) setOpened(open(hasFocus ? session.selection : undefined));
  }
  useImperativeHandle(sessionRef, () => session, [session]);
  useLayoutEffect(() => {
    session.onChange = onChange;
  });
  useLayoutEffect(() => {
    if (caret) placeCaret(session, caret);
  }, [session, caret]);

  return <TextSurface {...surface} key={session.key} host={session} features={features} />;
}
