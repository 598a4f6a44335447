import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { IconButton } from '../../frame/IconButton';
import type { TextButton } from '../features/types';
import type { TextHost } from '../TextHost';

function spell(keys: string): string {
  const mod = /Mac|iP/.test(navigator.platform) ? '⌘' : 'Ctrl';
  return keys.replace('mod', mod).replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
}

export function FormatButtons({
  host,
  groups,
}: {
  host: TextHost;
  groups: TextButton[][];
}): ReactElement {
  const intl = useIntl();
  return (
    <>
      {[...groups].reverse().map((buttons, group) => (
        <div key={group} className="q-text-tool-group">
          {buttons.map(({ label, icon, keys, isActive, run }, index) => (
            <IconButton
              key={label.id}
              label={label}
              icon={icon}
              title={intl.formatMessage(label) + (keys ? ` (${spell(keys)})` : '')}
              tabIndex={group + index === 0 ? 0 : -1}
              aria-pressed={isActive(host.editor)}
              onClick={() => run(host)}
            />
          ))}
        </div>
      ))}
    </>
  );
}
