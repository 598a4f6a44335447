import { Transforms } from 'slate';
import { indent, outdent } from '../commands/indent';
import { textBeforeCaret } from '../model/caretText';
import { isBlank } from '../model/createTextEditor';
import { depthOf, linesOf, selectedLines, setLines } from '../model/lines';
import type { TextHost } from '../TextHost';
import type { TextFeature } from './types';

function asStep(host: TextHost, command: (host: TextHost) => boolean): boolean {
  let isDone = false;
  host.step(() => (isDone = command(host)));
  return isDone;
}

/** Where Tab and Shift+Tab have no level to change, they move the focus as they do elsewhere. */
export const lists: TextFeature<TextHost> = {
  shortcuts: {
    tab: (host) => asStep(host, indent),
    'shift+tab': (host) =>
      selectedLines(host.editor).every((line) => depthOf(line) > 1) && asStep(host, outdent),
    backspace: (host) => textBeforeCaret(host.editor) === '' && asStep(host, outdent),
  },
  extend(host) {
    const { editor } = host;
    const { insertBreak } = editor;
    editor.insertBreak = () => {
      const [line, ...more] = selectedLines(editor);
      if (!line || depthOf(line) === 0) return insertBreak();
      if (isBlank(line.node) && more.length === 0) return void outdent(host);
      // Lifts sublists out of their items, where splitting would not make a new item.
      setLines(editor, linesOf(editor));
      Transforms.splitNodes(editor, { always: true });
    };
  },
};
