import bold from 'lucide-static/icons/bold.svg';
import code from 'lucide-static/icons/code.svg';
import italic from 'lucide-static/icons/italic.svg';
import strike from 'lucide-static/icons/strikethrough.svg';
import sub from 'lucide-static/icons/subscript.svg';
import sup from 'lucide-static/icons/superscript.svg';
import underline from 'lucide-static/icons/underline.svg';
import { defineMessages } from 'react-intl';
import { Editor } from 'slate';
import { hasMark, toggleMark } from '../commands/marks';
import { markKey, MARKS } from '../model/nodeTypes';
import type { TextHost } from '../TextHost';
import { shortcutsOf } from './shortcutsOf';
import type { TextButton, TextFeature } from './types';

const messages = defineMessages({
  strong: { id: 'Bold', defaultMessage: 'Bold' },
  em: { id: 'Italic', defaultMessage: 'Italic' },
  u: { id: 'Underline', defaultMessage: 'Underline' },
  del: { id: 'Strikethrough', defaultMessage: 'Strikethrough' },
  code: { id: 'Code', defaultMessage: 'Code' },
  sub: { id: 'Subscript', defaultMessage: 'Subscript' },
  sup: { id: 'Superscript', defaultMessage: 'Superscript' },
});

const NAMES: Record<string, string> = {
  strong: 'bold',
  em: 'italic',
  u: 'underline',
  del: 'strikethrough',
};

function button(mark: keyof typeof messages, icon: TextButton['icon'], keys: string): TextButton {
  return {
    name: NAMES[mark] ?? mark,
    label: messages[mark],
    icon,
    keys,
    isActive: (editor) => hasMark(editor, mark),
    run: (host) => host.step(() => toggleMark(host.editor, mark)),
  };
}

const buttons = [
  button('strong', bold, 'mod+b'),
  button('em', italic, 'mod+i'),
  button('u', underline, 'mod+u'),
  button('del', strike, 'mod+shift+x'),
  button('code', code, 'mod+e'),
  button('sub', sub, 'mod+,'),
  button('sup', sup, 'mod+.'),
];

function clear(host: TextHost): boolean {
  host.step(() => MARKS.forEach((mark) => Editor.removeMark(host.editor, markKey(mark))));
  return true;
}

export const marks: TextFeature<TextHost> = {
  buttons,
  shortcuts: { ...shortcutsOf(buttons), 'mod+\\': clear },
};
