import type { OutgoingRequest } from '../../registry/types/requests';
import type { TransportReply } from '../transport';

const MAX_ENTRIES = 100;

/** Holds replies as text, so that no caller can change what the next one gets. */
export class ReplyCache {
  private entries = new Map<string, { reply: TransportReply; time: number }>();

  async read(
    { method, url, headers, body }: OutgoingRequest,
    maxAge: number | true,
    send: () => Promise<TransportReply>,
  ): Promise<{ reply: TransportReply; keep?: () => void }> {
    if (body instanceof FormData) return { reply: await send() };
    // A reply that was under way during `clear` goes into the discarded table.
    const { entries } = this;
    const key = JSON.stringify([method, url, headers, body]);
    const entry = entries.get(key);
    if (entry && (maxAge === true || Date.now() - entry.time < maxAge)) return entry;
    const reply = await send();
    const keep = (): void => {
      entries.delete(key);
      entries.set(key, { reply, time: Date.now() });
      const [oldest = key] = entries.keys();
      if (entries.size > MAX_ENTRIES) entries.delete(oldest);
    };
    return { reply, keep };
  }

  clear(): void {
    this.entries = new Map();
  }
}
