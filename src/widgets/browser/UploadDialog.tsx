import { useEffect, useRef, useState } from 'react';
import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { Button } from 'semantic-ui-react';
import { useAppDispatch } from '../../reducers/hooks';
import type { ItemSummary } from '../../registry/types/content';
import { errorText } from '../../site/i18n/errorText';
import { fileRefusal } from '../file/fileRefusal';
import { sharedMessages } from '../messages';
import { Flyout } from '../parts/Flyout';
import { Progress } from '../parts/Progress';
import { uploadFile } from '../upload';
import { findItem } from './findItem';
import { linkPath } from './links';

const messages = defineMessages({
  uploading: { id: 'Uploading {name}', defaultMessage: 'Uploading {name}' },
  failed: { id: 'The upload failed', defaultMessage: 'The upload failed' },
});

export interface UploadTarget {
  folder: string;
  imageOnly?: boolean;
  onUploaded: (item: ItemSummary) => void;
}

interface UploadDialogProps extends UploadTarget {
  file: File;
  onClose: () => void;
}

/** Modal, so that the field that waits for the file is still there when it arrives. */
export function UploadDialog(props: UploadDialogProps): ReactElement {
  const { file, folder, imageOnly, onClose } = props;
  const intl = useIntl();
  const dispatch = useAppDispatch();
  const [sent, setSent] = useState(0);
  const [failure, setFailure] = useState<{ error: unknown }>();
  const latest = useRef(props);
  latest.current = props;
  const refusal = fileRefusal(intl, file, { imageOnly });

  useEffect(() => {
    if (refusal) return;
    const running = new AbortController();
    const { signal } = running;
    async function upload(): Promise<void> {
      const created = await dispatch(uploadFile(folder, file, { onProgress: setSent, signal }));
      const path = linkPath(created);
      const found = await findItem(dispatch, path);
      if (signal.aborted) return;
      latest.current.onClose();
      latest.current.onUploaded({ title: file.name, ...found, '@id': path });
    }
    upload().catch((error) => setFailure({ error }));
    return () => running.abort();
  }, [dispatch, file, folder, refusal]);

  const hasFailed = Boolean(refusal || failure);
  const title = intl.formatMessage(hasFailed ? messages.failed : messages.uploading, {
    name: file.name,
  });
  const close = (
    <Button type="button" data-autofocus onClick={onClose}>
      {intl.formatMessage(hasFailed ? sharedMessages.ok : sharedMessages.cancel)}
    </Button>
  );
  return (
    <Flyout title={title} position="center" actions={close} onClose={onClose}>
      {hasFailed ? (
        <p role="alert">{refusal ?? errorText(intl, failure?.error)}</p>
      ) : (
        <Progress label={title} percent={100 * sent} progress="percent" />
      )}
    </Flyout>
  );
}
