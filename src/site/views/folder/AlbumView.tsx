import type { ReactElement } from 'react';
import { FolderPage } from './FolderPage';
import type { FolderProps } from './FolderPage';
import { Album } from './layouts';

export function AlbumView(props: FolderProps): ReactElement {
  return <FolderPage {...props} Items={Album} />;
}
