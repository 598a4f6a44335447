/** Puts an element in the browser's top layer, where no ancestor clips or covers it. */
export function raise(element: HTMLElement | null): void {
  if (!element?.showPopover) return;
  const focused = document.activeElement;
  element.popover = 'manual';
  element.togglePopover(false);
  element.showPopover();
  // It was hidden for a moment, and a child may have had the focus.
  if (focused instanceof HTMLElement && element.contains(focused)) {
    focused.focus({ preventScroll: true });
  }
}
