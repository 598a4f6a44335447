import cx from 'classnames';
import type { ReactElement } from 'react';
import type { BlockViewProps } from '../../registry/types/blocks';
import '../parts/embed.css';
import { VideoBody } from './Body';
import { videoSource } from './videoSource';
import './view.css';

export function VideoView(props: BlockViewProps): ReactElement | null {
  const { data, className, style, isEditMode, blocksConfig } = props;
  if (!videoSource(data.url, blocksConfig.video?.allowedPeertubeInstances as string[])) return null;
  return (
    <div className={cx('block video align q-embed', data.align as string, className)} style={style}>
      <VideoBody {...{ data, isEditMode, blocksConfig }} />
    </div>
  );
}
