import { useMemo } from 'react';
import type { ComponentType, ReactElement } from 'react';
import { AlbumView } from './AlbumView';
import type { FolderProps } from './FolderPage';
import { ListingView } from './ListingView';
import { SummaryView } from './SummaryView';
import { TabularView } from './TabularView';

export { loadBatch } from './loadBatch';

/** The view for the folder's layout. Like Volto's, it finds the items to show in `content.items`. */
export function FolderView(props: FolderProps): ReactElement {
  const { content, loaded } = props;
  const shown = useMemo(
    () => ({ ...content, ...(loaded && { items: loaded.items }) }),
    [content, loaded],
  );
  const views: Record<string, ComponentType<FolderProps>> = {
    summary_view: SummaryView,
    tabular_view: TabularView,
    album_view: AlbumView,
  };
  const View = views[content.layout ?? ''] ?? ListingView;
  return <View {...props} content={shown} />;
}
