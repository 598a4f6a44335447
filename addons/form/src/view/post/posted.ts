import { AsyncLocalStorage } from 'node:async_hooks';
import { randomUUID } from 'node:crypto';
import type { Loaded } from '../filling';

/** Carries the outcome of a post to the block's loader, for that request alone. */
export const posts = new AsyncLocalStorage<{ blockId: string; loaded: Loaded }>();

export function loadedFor(blockId: string): Loaded {
  const post = posts.getStore();
  return post?.blockId === blockId ? post.loaded : { submissionId: randomUUID() };
}
