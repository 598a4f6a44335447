import type { KeyboardEvent } from 'react';
import type { Draft } from '../draft/Draft';
import { keyName } from '../keys';
import { selectionCommands } from '../palette/selectionCommands';
import { handleSelectionKey } from './selection/handleSelectionKey';

/** Keys that act on the selected blocks, if the block that has the focus did not use them. */
export function handleCanvasKey(draft: Draft, event: KeyboardEvent): void {
  const target = event.target as Element;
  if (event.defaultPrevented || !event.currentTarget.contains(target)) return;
  const key = keyName(event.nativeEvent);
  const command = selectionCommands.find(({ keys }) => keys === key);
  command?.run({ draft });
  if (command || handleSelectionKey(draft, key, target)) event.preventDefault();
}
