import type { ReactElement } from 'react';
import { flattenToAppURL, isInternalURL } from '../../document/appUrls';
import { config } from '../../registry/config';
import type { BlockViewProps } from '../../registry/types/blocks';
import { Player } from './Player';
import { videoSource } from './videoSource';

type Props = Pick<BlockViewProps, 'data' | 'isEditMode'> &
  Partial<Pick<BlockViewProps, 'blocksConfig'>>;

function posterOf(image: unknown): string | undefined {
  if (typeof image !== 'string' || !image) return undefined;
  const isItem = isInternalURL(image) && !image.includes('/@@');
  return flattenToAppURL(image) + (isItem ? '/@@images/image/larger' : '');
}

/** The player alone, which add-ons that ask for consent shadow. */
export function VideoBody(props: Props): ReactElement | null {
  const { data, isEditMode, blocksConfig = config.blocks.blocksConfig } = props;
  const source = videoSource(data.url, blocksConfig.video?.allowedPeertubeInstances as string[]);
  if (!source) return null;
  const title = data.title as string | undefined;
  const poster = posterOf(data.preview_image);
  if (!('file' in source))
    return <Player key={source.player} {...source} {...{ title, poster, isEditMode }} />;
  const isOwn = isInternalURL(source.file);
  const autoPlay = isOwn && !isEditMode && Boolean(data.autoplay);
  return (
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
  );
}
