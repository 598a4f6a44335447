import { useEffect } from 'react';
import { setSidebarTab } from '../../../actions';
import type { Draft } from '../../../editor/draft/Draft';
import { blockForField } from '../../../editor/sidebar/pageSchema';
import { useAppDispatch } from '../../../reducers/hooks';
import type { Fault } from './faults';

const STEP_MS = 50;
const MOST_STEPS = 30;
const CONTROL = 'input:not([type="hidden"]), textarea, select, [contenteditable="true"]';
const CLOSED = 'button[aria-expanded="false"]';

/** The wrapper of a field inside an object has its name, a position and the outer field's id. */
function wrapperIn(scope: Element, name: string): Element | undefined {
  const own = `field-wrapper-${name}`;
  const wrappers = [...scope.querySelectorAll('[class*="field-wrapper-"]')];
  return (
    wrappers.find(({ classList }) => classList.contains(own)) ??
    wrappers.find(({ classList }) => [...classList].some((one) => one.startsWith(`${own}-`)))
  );
}

/** Goes as far towards the field as the form shows, opening what is closed. True once it is there. */
function approach(form: Element, path: Fault['path']): boolean {
  let scope = form;
  let depth = 0;
  for (const key of path) {
    const next =
      typeof key === 'string'
        ? wrapperIn(scope, key)
        : scope.querySelector('.q-list-items')?.children[key];
    if (!next) break;
    scope = next;
    depth += 1;
    if (typeof key === 'number')
      scope.querySelector<HTMLElement>(`:scope > .q-list-item-header > ${CLOSED}`)?.click();
  }
  if (depth === 0) {
    form.querySelector<HTMLElement>(`.q-fieldset > ${CLOSED}`)?.click();
    return false;
  }
  const controls = [CONTROL, 'button, [tabindex="0"]'].flatMap((selector) => [
    ...scope.querySelectorAll<HTMLElement>(selector),
  ]);
  controls.find((control) => control.offsetParent)?.focus();
  return depth === path.length && scope.contains(document.activeElement);
}

/** Selects the block at fault, opens the settings and focuses the field. */
export function useLeadToFault(
  draft: Draft,
  fault: Fault | undefined,
  openSidebar: (isOpen: true) => void,
): void {
  const dispatch = useAppDispatch();
  useEffect(() => {
    if (!fault) return undefined;
    const { block, path } = fault;
    const onCanvas = block ? block.id : blockForField(draft.state.page, String(path[0]));
    if (onCanvas) draft.focus(onCanvas, 'end');
    if (onCanvas && !block) return undefined;
    openSidebar(true);
    let steps = 0;
    // The field exists only once its block, its tab and its fieldset have opened.
    const timer = setInterval(() => {
      dispatch(setSidebarTab(block ? 1 : 0));
      const form = document.querySelector(block ? '#sidebar-properties' : '.q-schema-form');
      steps += 1;
      if ((form && approach(form, path)) || steps === MOST_STEPS) stop();
    }, STEP_MS);
    const stop = (): void => clearInterval(timer);
    const listening = new AbortController();
    for (const type of ['keydown', 'pointerdown'])
      document.addEventListener(type, stop, { capture: true, signal: listening.signal });
    return () => {
      stop();
      listening.abort();
    };
  }, [fault, draft, dispatch, openSidebar]);
}
