import type { ReactElement } from 'react';
import { FolderPage } from './FolderPage';
import type { FolderProps } from './FolderPage';
import { Table } from './layouts';

export function TabularView(props: FolderProps): ReactElement {
  return <FolderPage {...props} Items={Table} />;
}
