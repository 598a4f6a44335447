import { useState, useSyncExternalStore } from 'react';
import { messages } from '../../../editor/clipboard/notices';
import { pasteAt } from '../../../editor/clipboard/pasteBlocks';
import type { Upload } from '../../../editor/clipboard/uploads/Uploads';
import { useUploads } from '../../../editor/clipboard/uploads/useUploads';
import { useDraft } from '../../../editor/draft/context';
import { useEnvironment } from '../../../editor/environment';

interface ImageUpload {
  /** The first file is for this block. Any others get blocks below it. */
  upload: (files: File[]) => void;
  cancel: () => void;
  running?: Upload;
  problem?: string;
}

export function useImageUpload(block: string): ImageUpload {
  const { intl } = useEnvironment();
  const [draft, uploads] = [useDraft(), useUploads()];
  const running = useSyncExternalStore(uploads.subscribe, () => uploads.of(block));
  const [refused, setRefused] = useState<string>();

  function upload([file, ...others]: File[]): void {
    if (!file) return;
    const isImage = file.type.startsWith('image/');
    setRefused(isImage ? undefined : intl.formatMessage(messages.notImage, { name: file.name }));
    if (isImage) {
      uploads.start(block, file);
      // The button that has the focus is about to go.
      draft.focus(block);
    }
    if (others.length > 0) pasteAt(draft, { files: others }, { after: block });
  }

  function cancel(): void {
    uploads.cancel(block);
    draft.focus(block);
  }

  const failure =
    running?.failure === undefined
      ? undefined
      : intl.formatMessage(messages.failed, { name: running.file.name, reason: running.failure });
  return { upload, cancel, running, problem: refused ?? failure };
}
