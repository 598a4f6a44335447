import { clipboardCommands } from '../clipboard/commands';
import { conversionCommands } from '../convert/commands';
import { editorCommands } from './editorCommands';
import { selectionCommands } from './selectionCommands';
import type { Command } from './types';

/** What the command palette lists, in order. */
export const commands: Command[] = [
  ...editorCommands,
  ...selectionCommands,
  ...conversionCommands,
  ...clipboardCommands,
];
