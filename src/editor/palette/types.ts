import type { MessageDescriptor } from 'react-intl';
import type { Draft } from '../draft/Draft';
import type { Environment } from '../environment';
import type { Panels } from '../frame/panels';

export interface CommandContext extends Environment {
  draft: Draft;
  panels: Panels;
}

export interface Command<Context = CommandContext> {
  id: string;
  title: MessageDescriptor;
  /** Its shortcut as `keyName` spells it, such as `mod+s`. The palette only shows it. */
  keys?: string;
  /** Without this, the command is always listed. */
  isAvailable?: (context: Context) => boolean;
  run: (context: Context) => void;
}
