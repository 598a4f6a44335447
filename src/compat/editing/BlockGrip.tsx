import { draggable } from '@atlaskit/pragmatic-drag-and-drop/element/adapter';
import { useMemo } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { useDraft } from '../../editor/draft/context';
import type { DragInfo } from './dragInfo';
import { connectedRef } from './dragInfo';

/** Gives a host's own wrapper the `draginfo` that makes its handle drag the selected blocks. */
export function BlockGrip({ render }: { render: (info: DragInfo) => ReactNode }): ReactElement {
  const draft = useDraft();
  const info = useMemo(
    () => ({
      innerRef: () => undefined,
      draggableProps: {},
      dragHandleProps: {
        'data-drag-handle': '',
        ref: connectedRef((element) => draggable({ element, getInitialData: () => ({ draft }) })),
      },
    }),
    [draft],
  );
  return <>{render(info)}</>;
}
