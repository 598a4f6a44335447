import type { ReactElement } from 'react';
import { FolderPage } from './FolderPage';
import type { FolderProps } from './FolderPage';
import { Summaries } from './layouts';

export function SummaryView(props: FolderProps): ReactElement {
  return <FolderPage {...props} Items={Summaries} />;
}
