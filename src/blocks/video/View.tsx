import cx from 'classnames';
import type { ReactElement } from 'react';
import { flattenToAppURL, isInternalURL } from '../../document/appUrls';
import type { BlockViewProps } from '../../registry/types/blocks';
import '../parts/embed.css';
import { Player } from './Player';
import { videoSource } from './videoSource';
import './view.css';

function posterOf(image: unknown): string | undefined {
  if (typeof image !== 'string' || !image) return undefined;
  const isItem = isInternalURL(image) && !image.includes('/@@');
  return flattenToAppURL(image) + (isItem ? '/@@images/image/larger' : '');
}

export function VideoView(props: BlockViewProps): ReactElement | null {
  const { data, className, style, isEditMode, blocksConfig } = props;
  const source = videoSource(data.url, blocksConfig.video?.allowedPeertubeInstances as string[]);
  if (!source) return null;
  const title = data.title as string | undefined;
  const poster = posterOf(data.preview_image);
  const isOwn = 'file' in source && isInternalURL(source.file);
  const autoPlay = isOwn && !isEditMode && Boolean(data.autoplay);
  return (
    <div className={cx('block video align q-embed', data.align as string, className)} style={style}>
      {'file' in source ? (
        // eslint-disable-next-line jsx-a11y/media-has-caption -- the stored block has no field for captions
        <video
          src={source.file}
          poster={poster}
          aria-label={title}
          preload={isOwn ? 'metadata' : 'none'}
          autoPlay={autoPlay}
          muted={autoPlay}
          tabIndex={isEditMode ? -1 : undefined}
          controls
          playsInline
        />
      ) : (
        <Player key={source.player} {...source} {...{ title, poster, isEditMode }} />
      )}
    </div>
  );
}
