import type { BaseEditor } from 'slate';
import type { ReactEditor } from 'slate-react';
import type { SlateElement, SlateLeaf } from '../../../registry/types/content';

declare module 'slate' {
  interface CustomTypes {
    Editor: BaseEditor & ReactEditor;
    Element: SlateElement;
    Text: SlateLeaf;
  }
}
