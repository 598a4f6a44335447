import play from 'lucide-static/icons/play.svg';
import { useEffect, useRef, useState } from 'react';
import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { Icon } from '../../site/Icon';

const messages = defineMessages({
  video: { id: 'Video', defaultMessage: 'Video' },
  play: { id: 'Play video', defaultMessage: 'Play video' },
  from: { id: 'videoLoadsFrom', defaultMessage: 'Playing loads it from {provider}.' },
});

interface Props {
  player: string;
  provider: string;
  title?: string;
  poster?: string;
  isEditMode?: boolean;
}

/** Another site's player. That site hears of the visitor only once they press play. */
export function Player({ player, provider, title, poster, isEditMode }: Props): ReactElement {
  const intl = useIntl();
  const frame = useRef<HTMLIFrameElement>(null);
  const [isStarted, setIsStarted] = useState(false);
  useEffect(() => frame.current?.focus(), [isStarted]);

  if (isStarted) {
    return (
      <iframe
        ref={frame}
        src={player}
        title={title || intl.formatMessage(messages.video)}
        allow="autoplay; encrypted-media; fullscreen; picture-in-picture"
        referrerPolicy="strict-origin-when-cross-origin"
      />
    );
  }
  return (
    <button
      type="button"
      className="q-video-cover"
      disabled={isEditMode}
      onClick={() => setIsStarted(true)}
    >
      {poster && <img src={poster} alt="" loading="lazy" />}
      <span className="q-video-play">
        <Icon name={play} size="1.5rem" title={title && intl.formatMessage(messages.play)} />
      </span>
      <span className="q-video-caption">
        <strong>{title || intl.formatMessage(messages.play)}</strong>{' '}
        {intl.formatMessage(messages.from, { provider })}
      </span>
    </button>
  );
}
