import { useState } from 'react';
import type { ReactElement } from 'react';
import { useIsInRow } from '../canvas/rows';
import { useFocusRequest } from '../canvas/useFocusRequest';
import { useDraft, useDraftState } from '../draft/context';
import type { Draft } from '../draft/Draft';
import { textFeatures } from './features';
import { SlashMenu } from './panels/SlashMenu';
import { placeCaret } from './placeCaret';
import { TextSession } from './TextSession';
import { TextSurface } from './TextSurface';

interface TextEditorProps {
  block: string;
  selected: boolean;
  label: string;
  placeholder?: string;
}

function openSession(draft: Draft, block: string, value: unknown, isCell: boolean): TextSession {
  const session = new TextSession(draft, block, value, isCell);
  for (const feature of textFeatures) feature.extend?.(session);
  return session;
}

/** Edits the `value` of a block in the draft. */
export function TextEditor({ block, selected, ...props }: TextEditorProps): ReactElement {
  const draft = useDraft();
  const value = useDraftState(() => draft.block(block)?.value);
  const isCell = useIsInRow();
  const open = (): TextSession => openSession(draft, block, value, isCell);
  const [kept, keep] = useState(open);
  const session = kept.shows(value) && kept.isCell === isCell ? kept : open();
  if (session !== kept) keep(session);
  useFocusRequest(block, (caret) => placeCaret(session, caret));

  return (
    <TextSurface
      {...props}
      key={session.key}
      host={session}
      features={textFeatures}
      hasTools={selected}
      slashMenu={<SlashMenu session={session} />}
    />
  );
}
