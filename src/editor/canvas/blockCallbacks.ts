import type { KeyboardEvent } from 'react';
import type { IntlShape } from 'react-intl';
import { changeBlock } from '../../document/operations/changeBlock';
import { changedFields } from '../../document/operations/changedFields';
import { changeField } from '../../document/operations/changeField';
import { insertBlock } from '../../document/operations/insertBlock';
import { moveBlock } from '../../document/operations/moveBlock';
import { siblingsOf } from '../../document/operations/outline';
import type { BlockData, BlockHolder } from '../../registry/types/content';
import { withTargetFields } from '../convert/targetFields';
import { addBlock, createBlock, deleteBlock, focusNeighbour } from '../draft/commands';
import { blocksConfigOf } from '../draft/containers';
import type { Draft } from '../draft/Draft';
import { withLaterEdits } from '../draft/staleData';
import { handleBlockKey } from './handleBlockKey';
import type { KeyOptions } from './handleBlockKey';

export interface BlockCallbacks {
  onChangeBlock: (id: string, data: BlockData) => void;
  onMutateBlock: (id: string, data: BlockData) => void;
  onChangeField: (name: string, value: unknown) => void;
  onChangeFormData: (form: BlockHolder) => void;
  onAddBlock: (type: string, index?: number) => string;
  onInsertBlock: (id: string, data: BlockData, patchForCurrent?: object) => string;
  onDeleteBlock: (id: string, selectPrevious?: boolean) => void;
  onMoveBlock: (from: number, to: number) => void;
  onSelectBlock: (id: string | null, multi?: boolean) => void;
  onFocusPreviousBlock: (id: string) => void;
  onFocusNextBlock: (id: string) => void;
  handleKeyDown: (
    event: KeyboardEvent,
    index: number,
    id: string,
    node?: unknown,
    options?: KeyOptions,
  ) => void;
}

/** The callbacks that Volto gives an edit component. Indexes count among `block`'s siblings. */
export function blockCallbacks(draft: Draft, block: string, intl: IntlShape): BlockCallbacks {
  const siblings = (): string[] => siblingsOf(draft.state.page, block);
  const create = (start: BlockData): [string, BlockData] =>
    createBlock(start, draft.state.page, intl, blocksConfigOf(draft.state.page, block));

  return {
    onChangeBlock(id, given) {
      const data = withLaterEdits(id, given, draft.block(id));
      const keys = Object.keys(changedFields(draft.block(id) ?? {}, data));
      const options = { run: `block:${id}:${keys.join()}`, maybeAutomatic: true };
      const next = withTargetFields(draft.block(id), data, intl);
      draft.change((page) => changeBlock(page, id, next), options);
    },
    onMutateBlock(id, data) {
      draft.change((page) => changeBlock(page, id, data), { focus: { block: id, at: 'end' } });
    },
    onChangeField(name, value) {
      const options = { run: `field:${name}`, maybeAutomatic: true };
      draft.change((page) => changeField(page, name, value), options);
    },
    onChangeFormData(form) {
      draft.change(
        (page) => Object.entries(form).reduce((next, entry) => changeField(next, ...entry), page),
        {
          maybeAutomatic: true,
        },
      );
    },
    onAddBlock(type, index = -1) {
      const before = siblings()[index];
      const place = before ? { before } : { after: siblings().at(-1) ?? block };
      return addBlock(draft, create({ '@type': type }), place);
    },
    onInsertBlock(before, start, patch) {
      const [id, data] = create(start);
      const current = draft.block(before);
      draft.change(
        (page) => {
          const patched = current ? changeBlock(page, before, { ...current, ...patch }) : page;
          return insertBlock(patched, id, data, { before });
        },
        { focus: { block: id, at: 'start' } },
      );
      return id;
    },
    onDeleteBlock: (id, selectPrevious) => deleteBlock(draft, id, selectPrevious ? -1 : 1),
    onMoveBlock(from, to) {
      const [id, other] = [siblings()[from], siblings()[to]];
      if (!id || !other) return;
      draft.change((page) => moveBlock(page, id, to < from ? { before: other } : { after: other }));
    },
    onSelectBlock(id, multi) {
      const others = multi ? draft.state.selection.blocks.filter((other) => other !== id) : [];
      draft.select(id ? [...others, id] : []);
    },
    onFocusPreviousBlock: (id) => focusNeighbour(draft, id, -1),
    onFocusNextBlock: (id) => focusNeighbour(draft, id, 1),
    handleKeyDown: (event, _index, id, _node, options) =>
      handleBlockKey({ draft, id, intl, event, ...options }),
  };
}
