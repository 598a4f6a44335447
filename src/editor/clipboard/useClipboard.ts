import { useEffect } from 'react';
import { useDraft } from '../draft/context';
import { onCopyOrCut, onPaste } from './clipboardEvents';
import { onFileDrag } from './fileDrops';
import { watchPlainKey } from './plainKey';
import { useUploads } from './uploads/useUploads';
import './clipboard.css';

/** Copying, pasting and dropping files for the whole canvas, with no listener on any block. */
export function useClipboard(): void {
  const draft = useDraft();
  const uploads = useUploads();
  useEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    watchPlainKey();
    document.addEventListener('paste', (event) => onPaste(draft, event), options);
    for (const type of ['copy', 'cut'] as const) {
      document.addEventListener(type, (event) => onCopyOrCut(draft, event), options);
    }
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      document.addEventListener(type, (event) => onFileDrag(draft, event), options);
    }
    return () => {
      listening.abort();
      uploads.cancelAll();
    };
  }, [draft, uploads]);
}
