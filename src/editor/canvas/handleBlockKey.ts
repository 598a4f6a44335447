import type { KeyboardEvent } from 'react';
import type { IntlShape } from 'react-intl';
import { config } from '../../registry/config';
import { addBlock, createBlock, focusNeighbour } from '../draft/commands';
import type { Draft } from '../draft/Draft';
import { canAddAfter } from '../draft/rules';
import { keyName } from '../keys';

export interface KeyOptions {
  disableEnter?: boolean;
  disableArrowUp?: boolean;
  disableArrowDown?: boolean;
}

interface BlockKey extends KeyOptions {
  draft: Draft;
  id: string;
  intl: IntlShape;
  event: KeyboardEvent;
}

/** Arrows go to the neighbours, and Enter starts a text block below. */
export function handleBlockKey({ draft, id, intl, event, ...options }: BlockKey): void {
  const key = keyName(event.nativeEvent ?? event);
  const { page } = draft.state;
  if (key === 'arrowup' && !options.disableArrowUp) focusNeighbour(draft, id, -1);
  else if (key === 'arrowdown' && !options.disableArrowDown) focusNeighbour(draft, id, 1);
  else if (key === 'enter' && !options.disableEnter) {
    const start = { '@type': config.settings.defaultBlockType };
    if (canAddAfter(page, id)) addBlock(draft, createBlock(start, page, intl), { after: id });
  } else return;
  event.preventDefault();
}
