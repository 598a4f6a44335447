import { Editor } from 'slate';
import { markKey } from '../model/nodeTypes';
import type { TextSession } from '../TextSession';
import type { TextButton, TextFeature } from './types';

interface MarkOptions extends Pick<TextButton, 'label' | 'icon'> {
  /** The type of the inline element that is stored. */
  mark: string;
  shortcut: string;
}

export function markFeature({ mark, shortcut, label, icon }: MarkOptions): TextFeature {
  const key = markKey(mark);
  const isActive = (editor: Editor): boolean => Boolean(Editor.marks(editor)?.[key]);
  const run = ({ editor }: TextSession): boolean => {
    if (isActive(editor)) Editor.removeMark(editor, key);
    else Editor.addMark(editor, key, true);
    return true;
  };
  return { shortcuts: { [shortcut]: run }, buttons: [{ label, icon, isActive, run }] };
}
