import type { MessageDescriptor } from 'react-intl';
import type { Draft } from '../draft/Draft';
import type { Environment } from '../environment';

export interface CommandContext extends Environment {
  draft: Draft;
}

export interface Command {
  id: string;
  title: MessageDescriptor;
  /** Its shortcut as `keyName` spells it, such as `mod+s`. The palette only shows it. */
  keys?: string;
  /** Without this, the command is always listed. */
  isAvailable?: (context: CommandContext) => boolean;
  run: (context: CommandContext) => void;
}

/** What the command palette lists, in order. */
export const commands: Command[] = [];
