import { loadFilePage } from '../server/loadFilePage';
import type { FilePage, FilePageRequest } from '../server/protocol';
import type { FileProblem } from './problemText';

export type FileReply = (FilePage & { error?: undefined }) | { error: FileProblem };

/** One page of a file, for the current reader. It runs on either side, and never rejects. */
export async function loadFile(request: FilePageRequest, signal?: AbortSignal): Promise<FileReply> {
  if (/^([a-z][\w+.-]*:|\/\/)/i.test(request.file))
    return { error: { code: 'otherSite', message: 'The file is on another site.' } };
  // The backend leaves a link as it is stored if it has no item for it that the reader may see.
  if (/(^|\/)resolveuid\//.test(request.file))
    return { error: { code: 'unresolved', message: 'The file is deleted or private.' } };
  return loadFilePage(request, signal);
}
