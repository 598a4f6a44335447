import type { ReactElement } from 'react';
import { Range } from 'slate';
import { useSlate } from 'slate-react';
import { slateLinkTarget } from '../../../document/slateLinks';
import { linkAtSelection } from '../commands/links';
import type { TextButton } from '../features/types';
import type { TextHost } from '../TextHost';
import { FormatButtons } from './FormatButtons';
import { LinkButtons } from './LinkButtons';
import { TextToolbar } from './TextToolbar';

interface Props {
  host: TextHost;
  features: Array<{ buttons?: TextButton[] }>;
}

/** Formats for selected text, and the link's own tools for a caret in one. */
export function SelectionTools({ host, features }: Props): ReactElement | null {
  const editor = useSlate();
  if (!editor.selection) return null;
  if (Range.isExpanded(editor.selection) || host.panel === 'toolbar') {
    return (
      <TextToolbar key="formats" host={host} placement="top">
        <FormatButtons
          host={host}
          groups={features.flatMap(({ buttons }) => (buttons ? [buttons] : []))}
        />
      </TextToolbar>
    );
  }
  const [link] = linkAtSelection(editor) ?? [];
  if (!link) return null;
  return (
    <TextToolbar key="link" host={host} placement="bottom">
      <LinkButtons host={host} url={slateLinkTarget(link).url} />
    </TextToolbar>
  );
}
