import { useEffect, useLayoutEffect, useRef } from 'react';
import { defineMessages } from 'react-intl';
import { keyName } from '../../../editor/keys';
import { commands } from '../../../editor/palette/commands';

const messages = defineMessages({
  title: { id: 'Save and keep editing', defaultMessage: 'Save and keep editing' },
});

/** Offers saving without leaving as Ctrl+S and in the command palette. */
export function useSaveKey(save: () => void): void {
  const latest = useRef(save);
  useLayoutEffect(() => {
    latest.current = save;
  });

  useEffect(() => {
    const command = {
      id: 'save',
      title: messages.title,
      keys: 'mod+s',
      run: () => latest.current(),
    };
    function onKeyDown(event: KeyboardEvent): void {
      if (keyName(event) !== command.keys) return;
      event.preventDefault();
      if (!event.repeat && !document.querySelector('dialog:modal')) command.run();
    }
    commands.unshift(command);
    document.addEventListener('keydown', onKeyDown, true);
    return () => {
      commands.splice(commands.indexOf(command), 1);
      document.removeEventListener('keydown', onKeyDown, true);
    };
  }, []);
}
