import { createContent } from '../actions';
import type { Content } from '../registry/types/content';
import type { AppDispatch } from '../registry/types/requests';
import { LARGEST_FILE_BYTES, readFile } from './file/readFile';

export interface UploadOptions {
  onProgress?: (fraction: number) => void;
  signal?: AbortSignal;
}

let uploads = 0;

/** Creates an Image or a File in the container. It resolves to the new item. */
export function uploadFile(
  containerPath: string,
  file: File,
  options: UploadOptions = {},
): (dispatch: AppDispatch) => Promise<Content> {
  return async (dispatch) => {
    if (file.size > LARGEST_FILE_BYTES) {
      throw new RangeError(`${file.name} is larger than ${LARGEST_FILE_BYTES / 1e6} MB.`);
    }
    const encoded = await readFile(file);
    options.signal?.throwIfAborted();
    const content = file.type.startsWith('image/')
      ? { '@type': 'Image', title: file.name, image: encoded }
      : { '@type': 'File', title: file.name, file: encoded };
    return dispatch<Content>(createContent(containerPath, content, `upload-${++uploads}`, options));
  };
}
