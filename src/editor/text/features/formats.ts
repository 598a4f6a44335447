import h2 from 'lucide-static/icons/heading-2.svg';
import h3 from 'lucide-static/icons/heading-3.svg';
import h4 from 'lucide-static/icons/heading-4.svg';
import callout from 'lucide-static/icons/info.svg';
import ol from 'lucide-static/icons/list-ordered.svg';
import ul from 'lucide-static/icons/list.svg';
import quote from 'lucide-static/icons/quote.svg';
import { defineMessages } from 'react-intl';
import { formatLines, hasFormat } from '../commands/formatLines';
import { textBeforeCaret } from '../model/caretText';
import { isBlank } from '../model/createTextEditor';
import { formatOf, selectedLines } from '../model/lines';
import type { TextHost } from '../TextHost';
import { shortcutsOf } from './shortcutsOf';
import type { TextButton, TextFeature } from './types';

const messages = defineMessages({
  h2: { id: 'Heading 2', defaultMessage: 'Heading 2' },
  h3: { id: 'Heading 3', defaultMessage: 'Heading 3' },
  h4: { id: 'Heading 4', defaultMessage: 'Heading 4' },
  ul: { id: 'Bulleted list', defaultMessage: 'Bulleted list' },
  ol: { id: 'Numbered list', defaultMessage: 'Numbered list' },
  blockquote: { id: 'Quote', defaultMessage: 'Quote' },
  callout: { id: 'Callout', defaultMessage: 'Callout' },
});

const NAMES: Record<string, string> = {
  h2: 'heading-two',
  h3: 'heading-three',
  // Volto's lists never name this one, so it comes and goes with the level above.
  h4: 'heading-three',
  ul: 'bulleted-list',
  ol: 'numbered-list',
};

type Format = TextButton & { type: string };

function format(type: keyof typeof messages, icon: Format['icon'], keys?: string): Format {
  return {
    type,
    name: NAMES[type] ?? type,
    label: messages[type],
    icon,
    keys,
    isActive: (editor) => hasFormat(editor, type),
    run: (host) => host.step(() => formatLines(host, hasFormat(host.editor, type) ? 'p' : type)),
  };
}

export const lineFormats = [
  format('h2', h2, 'mod+alt+2'),
  format('h3', h3, 'mod+alt+3'),
  format('h4', h4, 'mod+alt+4'),
  format('ul', ul, 'mod+shift+8'),
  format('ol', ol, 'mod+shift+7'),
  format('blockquote', quote, 'mod+shift+9'),
  format('callout', callout),
];

function toParagraph(host: TextHost): boolean {
  host.step(() => formatLines(host, 'p'));
  return true;
}

/** A heading with text is left out, so that Backspace can close a gap above it. */
function dropFormatAtStart(host: TextHost): boolean {
  const [line] = selectedLines(host.editor);
  if (!line || textBeforeCaret(host.editor) !== '') return false;
  const type = formatOf(line);
  const drops = /^h\d$/.test(type) ? isBlank(line.node) : ['blockquote', 'callout'].includes(type);
  return drops && toParagraph(host);
}

export const formats: TextFeature<TextHost> = {
  buttons: lineFormats,
  shortcuts: {
    ...shortcutsOf(lineFormats),
    'mod+alt+0': toParagraph,
    backspace: dropFormatAtStart,
  },
};
