import { readTransfer } from '../../clipboard/readTransfer';
import { pasteIntoBlock } from '../../clipboard/text/pasteIntoBlock';
import type { TextFeature } from './types';

const leaveToBrowser = (): boolean => false;

export const pasteText: TextFeature = {
  // Being listed makes these keys see a selection that was made an instant before.
  shortcuts: {
    'mod+c': leaveToBrowser,
    'mod+x': leaveToBrowser,
    'mod+v': leaveToBrowser,
    'mod+shift+v': leaveToBrowser,
  },
  extend({ editor, draft, block, sync, isCell }) {
    editor.insertData = (data) => {
      sync();
      pasteIntoBlock(draft, block, editor, readTransfer(data), isCell);
    };
  },
};
