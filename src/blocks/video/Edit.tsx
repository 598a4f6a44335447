import type { ReactElement } from 'react';
import { defineMessages } from 'react-intl';
import type { BlockEditProps } from '../../editor/canvas/editProps';
import { completeUrl } from '../../widgets/text/completeUrl';
import { AddressPrompt } from '../parts/AddressPrompt';
import { Settings } from '../parts/Settings';
import { videoSchema } from './schema';
import { videoSource } from './videoSource';
import { VideoView } from './View';

const messages = defineMessages({
  prompt: { id: 'videoPrompt', defaultMessage: 'Paste the address of a video' },
  refusal: {
    id: 'videoRefusal',
    defaultMessage:
      'This address cannot be played. Use one from YouTube, Vimeo or a PeerTube site that this site allows, or that of an .mp4 file.',
  },
});

export function VideoEdit(props: BlockEditProps): ReactElement {
  const instances = props.blocksConfig.video?.allowedPeertubeInstances as string[];

  function read(typed: string): string | undefined {
    const url = completeUrl(typed);
    return videoSource(url, instances) && url;
  }

  return (
    <>
      {videoSource(props.data.url, instances) ? (
        <VideoView {...props} isEditMode />
      ) : (
        <AddressPrompt of={props} label={messages.prompt} refusal={messages.refusal} read={read} />
      )}
      <Settings of={props} schema={videoSchema} />
    </>
  );
}
