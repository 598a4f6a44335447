import cx from 'classnames';
import { memo, useRef } from 'react';
import type { KeyboardEvent, ReactElement, SyntheticEvent } from 'react';
import { EMPTY } from '../../document/regions';
import { deleteBlocks } from '../draft/blockCommands';
import { focusNeighbour } from '../draft/commands';
import { blocksConfigOf } from '../draft/containers';
import { useDraft, useDraftState } from '../draft/context';
import { shiftBlocks } from '../draft/moveCommands';
import { headOf } from '../draft/selectCommands';
import type { Caret } from '../draft/types';
import { useEnvironment } from '../environment';
import { keyName } from '../keys';
import { SidebarSlotContext } from '../sidebar/SidebarPortal';
import { titleOf, typeTitle } from '../titleOf';
import { BlockControls } from './BlockControls';
import { BlockEdit } from './BlockEdit';
import { DormantText } from './DormantText';
import { focusOwnText, focusWhole } from './focusFrame';
import { handleBlockKey } from './handleBlockKey';
import { HostContext } from './hosted/contexts';
import { useHost } from './hosted/useHost';
import { sidewaysStep, useIsInRow } from './rows';
import { useFocusRequest } from './useFocusRequest';
import { useNearViewport } from './useNearViewport';
import { useRedrawAfterUndo } from './useRedrawAfterUndo';

// Events also bubble here from nested blocks, and from portals such as the sidebar.
function isOwn({ target, currentTarget }: SyntheticEvent): boolean {
  return (target as Element).closest('[data-block]') === currentTarget;
}

/** One block on the canvas: its selection, focus, keys and controls. */
export const BlockFrame = memo(function BlockFrame({ id }: { id: string }): ReactElement {
  const draft = useDraft();
  const { intl } = useEnvironment();
  const isInRow = useIsInRow();
  const node = useRef<HTMLDivElement>(null);
  const selection = useDraftState(({ selection: now }) => {
    if (!now.blocks.includes(id)) return 'none';
    if (now.blocks.length === 1) return 'alone';
    return headOf(now) === id ? 'head' : 'among';
  }, 'distant');
  const isAmong = selection === 'among' || selection === 'head';
  const { host, isEntered, drawing, life, ensureSettings } = useHost(id);
  const inView = useNearViewport(node) || selection === 'alone' || isEntered;
  const stored = useDraftState(() => draft.block(id), inView || 'distant');
  const type = stored?.['@type'];
  const blockConfig =
    type && type !== EMPTY ? blocksConfigOf(draft.state.page, id)[type] : undefined;
  const isDormant = !inView && stored && blockConfig?.plainOffScreen;
  const hasOwnFocus = blockConfig?.blockHasOwnFocusManagement && !stored?.readOnly;
  const redraws = useRedrawAfterUndo(node, stored);
  useFocusRequest(id, takeFocus, { isFrame: true });

  function takeFocus(caret: Caret, isWhole: boolean): void {
    const frame = node.current;
    const at = caret === 'start' ? caret : 'end';
    if (!frame || (hasOwnFocus && !isWhole && focusOwnText(frame, at))) return;
    focusWhole(frame);
    ensureSettings();
  }

  function onFocus(event: SyntheticEvent): void {
    if (!isOwn(event)) return;
    // A click can land before text that has just scrolled into view has become editable.
    if (isDormant && selection === 'none') return draft.focus(id);
    const isWhole = (event.target as Element).matches('[data-block], .q-block-controls *');
    if (!isWhole || !draft.state.selection.blocks.includes(id)) draft.select([id]);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget) return;
    const key = keyName(event.nativeEvent);
    const step = isInRow && sidewaysStep(key.replace('mod+shift+', ''), event.currentTarget);
    if (step) {
      event.preventDefault();
      if (key.startsWith('mod')) {
        const { blocks } = draft.state.selection;
        shiftBlocks(draft, blocks, step);
        // The same keys select words, so they would stop working if the focus went into a text.
        draft.focusBlocks(blocks);
      } else focusNeighbour(draft, id, step);
    } else if (key === 'backspace' || key === 'delete') {
      event.preventDefault();
      deleteBlocks(draft, draft.state.selection.blocks, key === 'delete' ? 1 : -1);
    } else handleBlockKey({ draft, id, intl, event, disableEnter: blockConfig?.disableEnter });
  }

  return (
    // eslint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- ARIA has no role for a selectable group
    <div
      ref={node}
      data-block={id}
      className={cx('q-block', `block-editor-${type}`, {
        'q-block-selected': selection === 'alone' && !isEntered,
        'q-block-entered': isEntered,
        'q-block-among': isAmong,
        'q-block-unfilled': type === EMPTY,
        'q-block-object': !hasOwnFocus,
      })}
      role="group"
      aria-label={
        blockConfig ? titleOf(blockConfig, intl) : stored && typeTitle(stored['@type'], intl)
      }
      tabIndex={hasOwnFocus && inView ? -1 : 0}
      onFocus={onFocus}
      onKeyDown={onKeyDown}
    >
      {isDormant && <DormantText data={stored} />}
      {stored && !isDormant && (
        <HostContext.Provider value={host}>
          <SidebarSlotContext.Provider value={isEntered ? null : host.slot}>
            <BlockEdit
              key={`${life} ${redraws}`}
              drawing={drawing}
              id={id}
              stored={stored}
              selected={selection === 'alone' || isEntered}
              multiSelected={isAmong}
              inView={inView}
              blockNode={node}
            />
          </SidebarSlotContext.Provider>
        </HostContext.Provider>
      )}
      {(selection === 'alone' || selection === 'head') && !isEntered && <BlockControls />}
    </div>
  );
});
