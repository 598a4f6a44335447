import { defineMessage } from 'react-intl';
import { deleteBlocks, duplicateBlocks } from '../draft/blockCommands';
import type { Draft } from '../draft/Draft';
import { shiftBlocks } from '../draft/moveCommands';
import type { Command } from './types';

type Context = { draft: Draft };

const selected = (draft: Draft): string[] => draft.state.selection.blocks;
const isAvailable = ({ draft }: Context): boolean => selected(draft).length > 0;

/** Commands on the selected blocks. The canvas answers their keys. */
export const selectionCommands: Array<Command<Context>> = [
  {
    id: 'duplicate',
    title: defineMessage({ id: 'Duplicate', defaultMessage: 'Duplicate' }),
    keys: 'mod+d',
    isAvailable,
    run: ({ draft }) => duplicateBlocks(draft, selected(draft)),
  },
  {
    id: 'moveUp',
    title: defineMessage({ id: 'Move up', defaultMessage: 'Move up' }),
    keys: 'mod+shift+arrowup',
    isAvailable,
    run: ({ draft }) => shiftBlocks(draft, selected(draft), -1),
  },
  {
    id: 'moveDown',
    title: defineMessage({ id: 'Move down', defaultMessage: 'Move down' }),
    keys: 'mod+shift+arrowdown',
    isAvailable,
    run: ({ draft }) => shiftBlocks(draft, selected(draft), 1),
  },
  {
    id: 'delete',
    title: defineMessage({ id: 'Delete block', defaultMessage: 'Delete block' }),
    isAvailable,
    run: ({ draft }) => deleteBlocks(draft, selected(draft)),
  },
];
