import type { IntlShape } from 'react-intl';
import { createContent, resetContent } from '../actions';
import type { Content } from '../registry/types/content';
import type { AppDispatch } from '../registry/types/requests';
import { fileRefusal } from './file/fileRefusal';
import { LARGEST_FILE_BYTES, readFile } from './file/readFile';

export interface UploadOptions {
  /** From 0 to 1. */
  onProgress?: (fraction: number) => void;
  signal?: AbortSignal;
}

let uploads = 0;

/** Creates an Image or a File in the container. It resolves to the new item. */
export function uploadFile(
  containerPath: string,
  file: File,
  { onProgress, signal }: UploadOptions = {},
): (dispatch: AppDispatch) => Promise<Content> {
  return async (dispatch) => {
    if (file.size > LARGEST_FILE_BYTES) {
      const error = new RangeError(`${file.name} is larger than ${LARGEST_FILE_BYTES / 1e6} MB.`);
      throw Object.assign(error, { translate: (intl: IntlShape) => fileRefusal(intl, file) });
    }
    const encoded = await readFile(file);
    const content = file.type.startsWith('image/')
      ? { '@type': 'Image', title: file.name, image: encoded }
      : { '@type': 'File', title: file.name, file: encoded };
    const subrequest = `upload-${++uploads}`;
    const onUploadProgress = (sent: number, total: number): void =>
      onProgress?.(sent / (total || 1));
    try {
      return await dispatch<Content>(
        createContent(containerPath, content, subrequest, { onUploadProgress, signal }),
      );
    } finally {
      dispatch(resetContent(subrequest));
    }
  };
}
