import { changeBlock } from '../../../document/operations/changeBlock';
import type { BlockData, ItemSummary } from '../../../registry/types/content';
import type { UploadOptions } from '../../../widgets/upload';
import type { Draft } from '../../draft/Draft';
import { trackWork } from '../../draft/pendingWork';
import { messages } from '../notices';
import { withPicture } from './pictures';

/** Rejects with an error whose message is fit to show. */
export type SendImage = (file: File, options: UploadOptions) => Promise<ItemSummary>;

export interface Upload {
  file: File;
  /** From 0 to 1. */
  progress: number;
  /** Why it failed, once it has. */
  failure?: string;
  controller: AbortController;
}

/** The uploads into one draft's image blocks. They go on whether or not a block is rendered. */
export class Uploads {
  private readonly byBlock = new Map<string, Upload>();
  private readonly listeners = new Set<() => void>();
  private queue: Promise<unknown> = Promise.resolve();
  // Undo and redo bring back a pasted block as it was while it waited. It then gets its picture again.
  private readonly waiting = new WeakSet<BlockData>();
  private readonly pasted = new Map<string, ItemSummary | undefined>();

  constructor(
    private readonly draft: Draft,
    public send: SendImage,
  ) {
    draft.subscribe(() => this.fillPasted());
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  of(block: string): Upload | undefined {
    return this.byBlock.get(block);
  }

  /** For a block that was made for this file: the picture's arrival is no undo step of its own. */
  startPasted(block: string, file: File): void {
    this.start(block, file);
    this.pasted.set(block, undefined);
    this.fillPasted();
  }

  start(block: string, file: File): void {
    this.cancel(block);
    const upload = { file, progress: 0, controller: new AbortController() };
    this.update(block, upload);
    // One at a time, because pasted images often share a name and would race for its address.
    const work = this.queue.then(() => this.run(block, upload));
    this.queue = work.catch(() => undefined);
    trackWork(this.draft, work);
  }

  cancel(block: string): void {
    this.byBlock.get(block)?.controller.abort();
    this.pasted.delete(block);
    this.update(block, undefined);
  }

  cancelAll(): void {
    for (const block of this.byBlock.keys()) this.cancel(block);
  }

  private async run(block: string, upload: Upload): Promise<void> {
    const { draft } = this;
    const { signal } = upload.controller;
    const report = (changes: Partial<Upload>): void => {
      if (!signal.aborted) this.update(block, { ...upload, ...changes });
    };
    try {
      signal.throwIfAborted();
      const onProgress = (progress: number): void => report({ progress });
      const picture = await this.send(upload.file, { signal, onProgress });
      signal.throwIfAborted();
      if (this.pasted.has(block)) {
        this.pasted.set(block, picture);
        this.fillPasted();
      } else this.fill(block, picture, false);
      this.update(block, undefined);
    } catch (error) {
      if (signal.aborted) return;
      const values = { name: upload.file.name, reason: (error as Error).message };
      report({ failure: values.reason });
      draft.tell({ message: messages.failed, values, isRefusal: true });
      throw error;
    }
  }

  private fillPasted(): void {
    for (const [block, picture] of this.pasted) {
      const data = this.draft.block(block);
      if (!data || data.url) continue;
      if (!picture) this.waiting.add(data);
      else if (this.waiting.has(data)) this.fill(block, picture, true);
    }
  }

  private fill(block: string, picture: ItemSummary, automatic: boolean): void {
    const data = this.draft.block(block);
    if (data?.['@type'] !== 'image') return;
    const change = withPicture(data, picture);
    this.draft.change((page) => changeBlock(page, block, change), { automatic, ignoreRules: true });
  }

  private update(block: string, upload: Upload | undefined): void {
    if (upload) this.byBlock.set(block, upload);
    else this.byBlock.delete(block);
    this.listeners.forEach((listener) => listener());
  }
}
