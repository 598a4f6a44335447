import { createContext, useContext } from 'react';
import type { ReactElement } from 'react';
import type { RenderElementProps } from 'slate-react';
import { SlateElementView } from '../../site/slate/renderNodes';
import type { SlateNode } from '../../registry/types/content';

const Siblings = createContext<SlateNode[]>([]);

/** A sublist is stored beside the items, where HTML allows it only inside one. */
export function EditedList({ element, attributes, children }: RenderElementProps): ReactElement {
  const isBesideItems = useContext(Siblings).includes(element);
  const list = (
    <SlateElementView element={element} attributes={attributes} mode="edit">
      <Siblings.Provider value={element.children}>{children}</Siblings.Provider>
    </SlateElementView>
  );
  return isBesideItems ? <li className="q-sublist">{list}</li> : list;
}
