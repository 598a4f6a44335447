import type { ReactElement } from 'react';
import type { Content } from '../../registry/types/content';
import { Download } from './Download';
import { ItemPage } from './ItemPage';

export function FileView({ content }: { content: Content }): ReactElement {
  return (
    <ItemPage content={content} className="file-view">
      <Download file={content.file} href={`${content['@id']}/@@download/file`} />
    </ItemPage>
  );
}
