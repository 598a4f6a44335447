import { useState } from 'react';
import type { ReactElement } from 'react';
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

function openSession(draft: Draft, block: string, value: unknown): TextSession {
  const session = new TextSession(draft, block, value);
  for (const feature of textFeatures) feature.extend?.(session);
  return session;
}

/** Edits the `value` of a block in the draft. */
export function TextEditor({ block, selected, ...props }: TextEditorProps): ReactElement {
  const draft = useDraft();
  const value = useDraftState(() => draft.block(block)?.value);
  const [kept, keep] = useState(() => openSession(draft, block, value));
  const session = kept.shows(value) ? kept : openSession(draft, block, value);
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
