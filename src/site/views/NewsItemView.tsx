import type { ReactElement } from 'react';
import type { Content } from '../../registry/types/content';
import { FormattedDate } from '../FormattedDate';
import { ItemPage } from './ItemPage';
import { LeadPicture } from './LeadPicture';

export function NewsItemView({ content }: { content: Content }): ReactElement {
  return (
    <ItemPage
      content={content}
      className="newsitem-view"
      above={<FormattedDate className="q-dateline" date={content.effective} long />}
      lead={<LeadPicture content={content} />}
    />
  );
}
