import type { MessageDescriptor } from 'react-intl';
import type { Editor } from 'slate';
import type { SvgDrawing } from '../../../registry/types/blocks';
import type { TextHost } from '../TextHost';
import type { TextSession } from '../TextSession';

export interface TextButton {
  /** What `settings.slate.toolbarButtons` calls it. */
  name: string;
  label: MessageDescriptor;
  icon: SvgDrawing;
  /** Its shortcut, as `keyName` spells it. */
  keys?: string;
  isActive: (editor: Editor) => boolean;
  run: (host: TextHost) => void;
}

/** One ability of the text editor. With `TextHost` it works in fields too, not only in blocks. */
export interface TextFeature<Host = TextSession> {
  /** By `keyName`. A handler that returns false leaves the key to others. */
  shortcuts?: Record<string, (host: Host) => boolean>;
  /** One group of the toolbar. */
  buttons?: TextButton[];
  /** Overrides methods of `host.editor`, as a Slate plugin does. */
  extend?: (host: Host) => void;
}
