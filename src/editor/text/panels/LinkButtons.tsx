import editIcon from 'lucide-static/icons/pencil.svg';
import unlinkIcon from 'lucide-static/icons/unlink.svg';
import type { ReactElement } from 'react';
import { flattenToAppURL } from '../../../document/appUrls';
import { IconButton } from '../../frame/IconButton';
import { removeLink } from '../commands/links';
import type { TextHost } from '../TextHost';
import { linkMessages } from './linkMessages';

export function LinkButtons({ host, url }: { host: TextHost; url?: string }): ReactElement {
  return (
    <div className="q-text-tool-group">
      <span className="q-text-address">{flattenToAppURL(url) || '/'}</span>
      <IconButton label={linkMessages.edit} icon={editIcon} onClick={() => host.show('link')} />
      <IconButton
        label={linkMessages.remove}
        icon={unlinkIcon}
        tabIndex={-1}
        onClick={() => host.step(() => removeLink(host.editor))}
      />
    </div>
  );
}
