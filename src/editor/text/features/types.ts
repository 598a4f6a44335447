import type { MessageDescriptor } from 'react-intl';
import type { Editor } from 'slate';
import type { SvgDrawing } from '../../../registry/types/blocks';
import type { TextSession } from '../TextSession';

export interface TextButton {
  label: MessageDescriptor;
  icon: SvgDrawing;
  isActive: (editor: Editor) => boolean;
  run: (session: TextSession) => void;
}

/** One ability of the text editor, with all that it adds. */
export interface TextFeature {
  /** By `keyName`. A handler that returns false leaves the key to others. */
  shortcuts?: Record<string, (session: TextSession) => boolean>;
  /** Shown above selected text. */
  buttons?: TextButton[];
  /** Overrides methods of `session.editor`, as a Slate plugin does. */
  extend?: (session: TextSession) => void;
}
