import type { ReactElement } from 'react';
import type { Content } from '../../registry/types/content';
import { Download } from './Download';
import { ItemPage } from './ItemPage';
import { LeadPicture } from './LeadPicture';

export function ImageView({ content }: { content: Content }): ReactElement {
  return (
    <ItemPage content={content} className="image-view">
      <LeadPicture content={content} alt={content.title} />
      <Download file={content.image} href={`${content['@id']}/@@download/image`} />
    </ItemPage>
  );
}
