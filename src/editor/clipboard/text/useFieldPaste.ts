import { useIntl } from 'react-intl';
import { useToasts } from '../../../widgets/parts/toasts';
import type { TextHost } from '../../text/TextHost';
import { refusalOf } from '../notices';
import { watchPlainKey } from '../plainKey';
import { readTransfer } from '../readTransfer';
import { pasteIntoField } from './pasteIntoField';

/** Gives a function that makes a rich text field take pastes, and say so if it refuses one. */
export function useFieldPaste(inlineOnly?: boolean): (host: TextHost) => void {
  const intl = useIntl();
  const { showToast } = useToasts();
  return ({ editor }) => {
    watchPlainKey();
    editor.insertData = (data) => {
      try {
        pasteIntoField(editor, readTransfer(data), inlineOnly);
      } catch (error) {
        const { message, values } = refusalOf(error);
        showToast({ kind: 'warning', message: intl.formatMessage(message, values) });
      }
    };
  };
}
