import linkIcon from 'lucide-static/icons/file-input.svg';
import type { ReactElement } from 'react';
import { defineMessages } from 'react-intl';
import { flattenToAppURL } from '../../document/appUrls';
import { lineageOf } from '../../document/operations/ranges';
import { BlockList } from '../../editor/canvas/BlockList';
import type { BlockEditProps } from '../../editor/canvas/editProps';
import { useDraftState } from '../../editor/draft/context';
import { Placeholder } from '../parts/Placeholder';
import { Settings } from '../parts/Settings';
import { linkOf } from './stored';

const messages = defineMessages({
  name: { id: 'Name of the tab', defaultMessage: 'Name of the tab' },
  page: { id: 'Page to show', defaultMessage: 'Page to show' },
  pageHelp: {
    id: 'tabPageHelp',
    defaultMessage:
      'Shown in place of the tab’s own blocks, to those who may see it. The blocks are kept.',
  },
  shows: { id: 'tabShowsPage', defaultMessage: 'This tab shows the page “{title}”.' },
});

const schema = {
  properties: {
    title: { title: messages.name },
    href: {
      title: messages.page,
      description: messages.pageHelp,
      widget: 'object_browser',
      mode: 'link',
    },
  },
};

export function PanelEdit(props: BlockEditProps): ReactElement {
  const link = linkOf(props.data);
  const title = link && String(link.title ?? flattenToAppURL(link.url));
  // A save that finds a fault in one of the blocks that are kept leads there.
  const holdsSelection = useDraftState(
    ({ page, selection }) => lineageOf(page, selection.blocks[0] ?? '').indexOf(props.block) > 0,
  );
  return (
    <>
      {link && (
        <Placeholder icon={linkIcon}>
          <p>{props.intl.formatMessage(messages.shows, { title })}</p>
        </Placeholder>
      )}
      {(!link || holdsSelection) && <BlockList parent={props.block} />}
      <Settings of={props} schema={schema} />
    </>
  );
}
