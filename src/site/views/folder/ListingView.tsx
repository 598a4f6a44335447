import type { ReactElement } from 'react';
import { FolderPage } from './FolderPage';
import type { FolderProps } from './FolderPage';
import { List } from './layouts';

export function ListingView(props: FolderProps): ReactElement {
  return <FolderPage {...props} Items={List} />;
}
