export function focusWhole(frame: HTMLElement): void {
  // A caret left in some text would go on taking what is typed.
  getSelection()?.removeAllRanges();
  frame.focus();
}

/** For a block that manages its focus but knows nothing of the draft. False if it has no text. */
export function focusOwnText(frame: HTMLElement, at: 'start' | 'end'): boolean {
  const texts = [
    ...frame.querySelectorAll<HTMLElement>('[contenteditable="true"], textarea'),
  ].filter((text) => text.closest('[data-block]') === frame && text.offsetParent);
  if (texts.some((text) => text === document.activeElement)) return true;
  const text = texts.at(at === 'start' ? 0 : -1);
  text?.focus();
  if (text?.isContentEditable && at === 'end') {
    getSelection()?.selectAllChildren(text);
    getSelection()?.collapseToEnd();
  }
  return text !== undefined;
}
