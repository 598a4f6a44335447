import { useEffect, useRef, useState } from 'react';
import { defineMessages } from 'react-intl';
import { useEnvironment } from '../../../editor/environment';
import { useAppDispatch } from '../../../reducers/hooks';
import type { ItemSummary } from '../../../registry/types/content';
import { errorText } from '../../../site/i18n/errorText';
import { uploadFile } from '../../../widgets/upload';

const messages = defineMessages({
  notImage: { id: 'uploadNotImage', defaultMessage: '“{name}” is not an image.' },
  failed: { id: 'uploadFailed', defaultMessage: '“{name}” was not uploaded. {reason}' },
});

interface ImageUpload {
  upload: (file: File | undefined) => Promise<void>;
  abort: () => void;
  /** From 0 to 1 while a file is on its way. */
  progress?: number;
  problem?: string;
}

export function useImageUpload(onDone: (image: ItemSummary) => void): ImageUpload {
  const { uploadPath, intl } = useEnvironment();
  const dispatch = useAppDispatch();
  const [status, setStatus] = useState<Pick<ImageUpload, 'progress' | 'problem'>>({});
  const running = useRef<AbortController>();
  useEffect(() => () => running.current?.abort(), []);

  function abort(): void {
    running.current?.abort();
    setStatus({});
  }

  async function upload(file: File | undefined): Promise<void> {
    if (!file) return;
    abort();
    const { name } = file;
    if (!file.type.startsWith('image/')) {
      return setStatus({ problem: intl.formatMessage(messages.notImage, { name }) });
    }
    const { signal } = (running.current = new AbortController());
    const onProgress = (progress: number): void => {
      if (!signal.aborted) setStatus({ progress });
    };
    onProgress(0);
    try {
      const created = await dispatch(uploadFile(uploadPath, file, { onProgress, signal }));
      if (!signal.aborted)
        onDone({ '@id': created['@id'], title: created.title, image_field: 'image' });
    } catch (error) {
      const problem = intl.formatMessage(messages.failed, { name, reason: errorText(intl, error) });
      if (!signal.aborted) setStatus({ problem });
    }
  }

  return { upload, abort, ...status };
}
