import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { Range } from 'slate';
import { useSlate } from 'slate-react';
import { IconButton } from '../frame/IconButton';
import { textFeatures } from './features';
import type { TextSession } from './TextSession';

const messages = defineMessages({ label: { id: 'Formatting', defaultMessage: 'Formatting' } });

export function TextToolbar({ session }: { session: TextSession }): ReactElement | null {
  const intl = useIntl();
  const editor = useSlate();
  if (!editor.selection || Range.isCollapsed(editor.selection)) return null;
  const buttons = textFeatures.flatMap((feature) => feature.buttons ?? []);
  return (
    <div
      className="q-tools q-text-tools"
      role="group"
      aria-label={intl.formatMessage(messages.label)}
    >
      {buttons.map(({ label, icon, isActive, run }) => (
        <IconButton
          key={label.id}
          label={label}
          icon={icon}
          aria-pressed={isActive(editor)}
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => run(session)}
        />
      ))}
    </div>
  );
}
