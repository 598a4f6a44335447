import type { ReactElement } from 'react';
import type { RenderElementProps, RenderLeafProps } from 'slate-react';
import { isRecord } from '../../document/guards';
import { SlateElementView } from '../../site/slate/renderNodes';
import { EditedList } from './EditedList';
import { isList, isVoid, markKey, MARKS, TEXT_RUN } from './model/nodeTypes';

export function renderElement({ element, attributes, children }: RenderElementProps): ReactElement {
  if (element.type === TEXT_RUN) return <div {...attributes}>{children}</div>;
  if (isList(element)) return <EditedList {...{ element, attributes }}>{children}</EditedList>;
  if (isVoid(element)) {
    return (
      <span {...attributes}>
        <span contentEditable={false}>
          <SlateElementView element={element} mode="edit" />
        </span>
        {children}
      </span>
    );
  }
  return (
    <SlateElementView element={element} attributes={attributes} mode="edit">
      {children}
    </SlateElementView>
  );
}

export function renderLeaf({ leaf, attributes, children }: RenderLeafProps): ReactElement {
  const classes = Object.keys(leaf).filter((key) => key.startsWith('style-') && leaf[key]);
  const marked = MARKS.reduceRight((inner, type) => {
    const value = leaf[markKey(type)];
    if (!value) return inner;
    return (
      <SlateElementView element={{ ...(isRecord(value) && value), type, children: [] }} mode="edit">
        {inner}
      </SlateElementView>
    );
  }, children);
  return (
    <span {...attributes} className={classes.join(' ').replaceAll('style-', '') || undefined}>
      {marked}
    </span>
  );
}
