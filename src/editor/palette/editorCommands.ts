import { defineMessage } from 'react-intl';
import type { Place } from '../../document/operations/holders';
import { shownIds } from '../../document/operations/outline';
import type { Draft } from '../draft/Draft';
import { canAddAt } from '../draft/rules';
import type { Command } from './types';

export function placeBelow({ state }: Draft): Place {
  const after = state.selection.blocks.at(-1);
  return after ? { after } : { inside: null };
}

function placeAbove({ state }: Draft): Place {
  const before = state.selection.blocks[0] ?? shownIds(state.page, [])[0];
  return before ? { before } : { inside: null };
}

function adding(placeOf: (draft: Draft) => Place): Pick<Command, 'isAvailable' | 'run'> {
  return {
    isAvailable: ({ draft }) => canAddAt(draft.state.page, placeOf(draft)),
    run: ({ draft, panels }) => panels.show({ name: 'chooser', place: placeOf(draft) }),
  };
}

export const editorCommands: Command[] = [
  {
    id: 'addBelow',
    title: defineMessage({ id: 'Add block below', defaultMessage: 'Add block below' }),
    ...adding(placeBelow),
  },
  {
    id: 'addAbove',
    title: defineMessage({ id: 'Add block above', defaultMessage: 'Add block above' }),
    ...adding(placeAbove),
  },
  {
    id: 'selectAll',
    title: defineMessage({ id: 'Select all blocks', defaultMessage: 'Select all blocks' }),
    run: ({ draft }) => draft.focusBlocks(shownIds(draft.state.page, [])),
  },
  {
    id: 'undo',
    title: defineMessage({ id: 'Undo', defaultMessage: 'Undo' }),
    keys: 'mod+z',
    isAvailable: ({ draft }) => draft.state.canUndo,
    run: ({ draft }) => draft.undo(),
  },
  {
    id: 'redo',
    title: defineMessage({ id: 'Redo', defaultMessage: 'Redo' }),
    keys: 'mod+shift+z',
    isAvailable: ({ draft }) => draft.state.canRedo,
    run: ({ draft }) => draft.redo(),
  },
  {
    id: 'outline',
    title: defineMessage({
      id: 'Show or hide the outline',
      defaultMessage: 'Show or hide the outline',
    }),
    run: ({ panels }) => panels.setOutlineOpen(!panels.isOutlineOpen),
  },
  {
    id: 'preview',
    title: defineMessage({
      id: 'Preview on a phone or tablet',
      defaultMessage: 'Preview on a phone or tablet',
    }),
    run: ({ panels }) => panels.show({ name: 'preview' }),
  },
];
