import type { Editor } from 'slate';
import { isSameValue } from '../../document/operations/isSameValue';
import type { SlateNode } from '../../registry/types/content';
import { toStored } from './model/toStored';
import { TextHost } from './TextHost';

/** Ties one Slate editor to a value that somebody else keeps. */
export class FieldSession extends TextHost {
  onChange?: (value: SlateNode[]) => void;
  private written: Editor['children'];

  constructor(private value: unknown) {
    super(value);
    this.written = this.editor.children;
  }

  shows(value: unknown): boolean {
    return isSameValue(value, this.value);
  }

  protected write(): void {
    if (this.editor.children === this.written) return;
    this.written = this.editor.children;
    const value = toStored(this.written);
    if (this.shows(value)) return;
    this.value = value;
    this.onChange?.(value);
  }
}
