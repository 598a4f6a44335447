import uploadIcon from 'lucide-static/icons/upload.svg';
import type { ReactElement } from 'react';
import { FormattedMessage } from 'react-intl';
import { Notice } from '../notices/Notice';

export function UploadNotice(): ReactElement {
  return (
    <Notice tone="info" icon={uploadIcon}>
      <FormattedMessage
        id="saveWaitsForUploads"
        defaultMessage="The page will be saved as soon as the uploads have finished."
      />
    </Notice>
  );
}
