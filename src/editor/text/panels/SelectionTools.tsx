import type { ReactElement } from 'react';
import { Range } from 'slate';
import { useSlate } from 'slate-react';
import { slateLinkTarget } from '../../../document/slateLinks';
import { config } from '../../../registry/config';
import { linkAtSelection } from '../commands/links';
import type { TextButton } from '../features/types';
import type { TextHost } from '../TextHost';
import { FormatButtons } from './FormatButtons';
import { LinkButtons } from './LinkButtons';
import { TextToolbar } from './TextToolbar';

interface Props {
  host: TextHost;
  features: Array<{ buttons?: TextButton[] }>;
  toolbarButtons?: string[];
}

/** Formats for selected text, and the link's own tools for a caret in one. */
export function SelectionTools({ host, features, toolbarButtons }: Props): ReactElement | null {
  const editor = useSlate();
  if (!editor.selection) return null;
  if (Range.isExpanded(editor.selection) || host.panel === 'toolbar') {
    const offered = toolbarButtons ?? (config.settings.slate.toolbarButtons as string[]);
    const groups = features
      .map(({ buttons = [] }) => buttons.filter(({ name }) => offered.includes(name)))
      .filter((buttons) => buttons.length > 0);
    if (groups.length === 0) return null;
    return (
      <TextToolbar key="formats" host={host} placement="top">
        <FormatButtons host={host} groups={groups} />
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
