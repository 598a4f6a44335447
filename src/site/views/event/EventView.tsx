import { useMemo } from 'react';
import type { ReactElement } from 'react';
import {
  blocksOf,
  getBlocks,
  getBlocksFieldname,
  getBlocksLayoutFieldname,
  layoutOf,
} from '../../../document/blockFields';
import { walkBlocks } from '../../../document/walk';
import type { Content } from '../../../registry/types/content';
import { ItemPage } from '../ItemPage';
import { LeadPicture } from '../LeadPicture';
import { EventDetails } from './EventDetails';

// The block's view is in this chunk, so it is there as soon as the page is.
export { EventDetails };

const DETAILS = 'eventMetadata';

/** An event whose blocks leave the details out shows them below its title and description. */
function withDetails(content: Content): Content {
  const blocks = getBlocks(content);
  const hasDetails = walkBlocks(content).some(({ data }) => data['@type'] === DETAILS);
  if (hasDetails || blocks.length === 0) return content;
  const items = blocks.map(([id]) => id);
  const body = blocks.findIndex(([, data]) => !['title', 'description'].includes(data['@type']));
  items.splice(body < 0 ? items.length : body, 0, DETAILS);
  return {
    ...content,
    [getBlocksFieldname(content) ?? '']: { ...blocksOf(content), [DETAILS]: { '@type': DETAILS } },
    [getBlocksLayoutFieldname(content) ?? '']: { ...layoutOf(content), items },
  };
}

export function EventView({ content }: { content: Content }): ReactElement {
  const shown = useMemo(() => withDetails(content), [content]);
  const lead = (
    <>
      <EventDetails properties={content} />
      <LeadPicture content={content} />
    </>
  );
  return <ItemPage content={shown} className="event-view" lead={lead} />;
}
