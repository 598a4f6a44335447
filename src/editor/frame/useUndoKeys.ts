import { useEffect } from 'react';
import type { Draft } from '../draft/Draft';
import { keyName } from '../keys';

const COMMANDS = new Map<string, 'undo' | 'redo'>([
  ['mod+z', 'undo'],
  ['mod+shift+z', 'redo'],
  ['mod+y', 'redo'],
  ['historyUndo', 'undo'],
  ['historyRedo', 'redo'],
]);
const GESTURES = ['keydown', 'pointerdown', 'click', 'input', 'change', 'drop'];

/** Sends the browser's undo and redo to the draft, and tells the draft about gestures. */
export function useUndoKeys(draft: Draft): void {
  useEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };

    function run(name: string, event: Event): void {
      const command = COMMANDS.get(name);
      const target = event.target instanceof Element ? event.target : document.body;
      // What is typed in these places is not in the draft yet.
      if (!command || target.closest('dialog, [data-native-undo]')) return;
      event.preventDefault();
      draft[command]({ focus: !target.closest('.q-form') });
    }

    for (const type of GESTURES)
      document.addEventListener(type, () => draft.noteGesture(), options);
    document.addEventListener('keydown', (event) => run(keyName(event), event), options);
    document.addEventListener('beforeinput', (event) => run(event.inputType, event), options);
    return () => listening.abort();
  }, [draft]);
}
