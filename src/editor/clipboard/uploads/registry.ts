import type { Draft } from '../../draft/Draft';
import { Uploads } from './Uploads';
import type { SendImage } from './Uploads';

const byDraft = new WeakMap<Draft, Uploads>();

/** A draft's uploads. From now on they go through `send`. */
export function connectUploads(draft: Draft, send: SendImage): Uploads {
  const uploads = byDraft.get(draft) ?? new Uploads(draft, send);
  uploads.send = send;
  byDraft.set(draft, uploads);
  return uploads;
}

export function uploadsOf(draft: Draft): Uploads | undefined {
  return byDraft.get(draft);
}
