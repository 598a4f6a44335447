import type { KeyboardEvent } from 'react';

/** Focuses the tab that an arrow, Home or End leads to from this one, and gives its position. */
export function moveAmongTabs(event: KeyboardEvent<HTMLElement>): number | undefined {
  const { currentTarget: tab, key } = event;
  if (event.altKey || event.ctrlKey || event.metaKey) return undefined;
  const tabs = [...(tab.parentElement?.children ?? [])] as HTMLElement[];
  const [at, right] = [tabs.indexOf(tab), getComputedStyle(tab).direction === 'rtl' ? -1 : 1];
  const to = { ArrowRight: at + right, ArrowLeft: at - right, Home: 0, End: -1 }[key];
  if (to === undefined) return undefined;
  event.preventDefault();
  const index = (to + tabs.length) % tabs.length;
  tabs[index]?.focus();
  return index;
}
