import cx from 'classnames';
import { memo, useRef } from 'react';
import type { KeyboardEvent, ReactElement, SyntheticEvent } from 'react';
import { config } from '../../registry/config';
import { deleteBlock } from '../draft/commands';
import { useDraft, useDraftState } from '../draft/context';
import { useEnvironment } from '../environment';
import { keyName } from '../keys';
import { titleOf } from '../titleOf';
import { BlockControls } from './BlockControls';
import { BlockEdit } from './BlockEdit';
import { handleBlockKey } from './handleBlockKey';
import { useFocusRequest } from './useFocusRequest';
import { useNearViewport } from './useNearViewport';

// Events also bubble here from nested blocks, and from portals such as the sidebar.
function isOwn({ target, currentTarget }: SyntheticEvent): boolean {
  return (target as Element).closest('[data-block]') === currentTarget;
}

/** One block on the canvas: its selection, focus, keys and controls. */
export const BlockFrame = memo(function BlockFrame({ id }: { id: string }): ReactElement {
  const draft = useDraft();
  const { intl } = useEnvironment();
  const node = useRef<HTMLDivElement>(null);
  const stored = useDraftState(() => draft.block(id));
  const selection = useDraftState(({ selection: { blocks } }) => {
    if (!blocks.includes(id)) return 'none';
    return blocks.length > 1 ? 'among' : 'alone';
  });
  const isNear = useNearViewport(node);
  useFocusRequest(id, () => node.current?.focus(), { isFrame: true });
  const blockConfig = stored && config.blocks.blocksConfig[stored['@type']];
  const inView = isNear || selection === 'alone';
  const hasOwnFocus = blockConfig?.blockHasOwnFocusManagement && !stored?.readOnly;

  function onKeyDown(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget) return;
    const key = keyName(event.nativeEvent);
    if (key === 'backspace' || key === 'delete') {
      event.preventDefault();
      deleteBlock(draft, id, key === 'delete' ? 1 : -1);
    } else handleBlockKey({ draft, id, intl, event, disableEnter: blockConfig?.disableEnter });
  }

  return (
    // eslint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- ARIA has no role for a selectable group
    <div
      ref={node}
      data-block={id}
      className={cx('q-block', {
        'q-block-selected': selection !== 'none',
        'q-block-object': !hasOwnFocus,
      })}
      role="group"
      aria-label={blockConfig ? titleOf(blockConfig, intl) : stored?.['@type']}
      tabIndex={hasOwnFocus && inView ? -1 : 0}
      onFocus={(event) => isOwn(event) && draft.select([id])}
      onKeyDown={onKeyDown}
    >
      {stored && (
        <BlockEdit
          id={id}
          stored={stored}
          selected={selection === 'alone'}
          multiSelected={selection === 'among'}
          inView={inView}
          blockNode={node}
        />
      )}
      {selection === 'alone' && <BlockControls id={id} />}
    </div>
  );
});
