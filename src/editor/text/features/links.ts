import icon from 'lucide-static/icons/link.svg';
import { defineMessages } from 'react-intl';
import { Editor, Path, Range, Transforms } from 'slate';
import { linkAtSelection } from '../commands/links';
import { isLink } from '../model/nodeTypes';
import type { TextHost } from '../TextHost';
import type { TextFeature } from './types';

const messages = defineMessages({ link: { id: 'Link', defaultMessage: 'Link' } });

/** With a bare caret, Ctrl+K is the command palette's. */
function openForSelection(host: TextHost): boolean {
  const { selection } = host.editor;
  if (!selection || (Range.isCollapsed(selection) && !linkAtSelection(host.editor))) return false;
  host.show('link');
  return true;
}

function stepOutOfLink(editor: Editor): void {
  const { selection, marks } = editor;
  const path = Editor.above(editor, { match: isLink })?.[1];
  if (!path || !selection || Range.isExpanded(selection)) return;
  if (Editor.string(editor, { anchor: selection.focus, focus: Editor.end(editor, path) })) return;
  Transforms.select(editor, Editor.start(editor, Path.next(path)));
  editor.marks = marks;
}

export const links: TextFeature<TextHost> = {
  shortcuts: { 'mod+k': openForSelection },
  buttons: [
    {
      name: 'link',
      label: messages.link,
      icon,
      keys: 'mod+k',
      isActive: (editor) => !!linkAtSelection(editor),
      run: (host) => host.show('link'),
    },
  ],
  extend({ editor }) {
    const { insertText } = editor;
    editor.insertText = (text, options) => {
      if (!options?.at) stepOutOfLink(editor);
      insertText(text, options);
    };
  },
};
