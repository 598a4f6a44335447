import type { IncomingHttpHeaders } from 'node:http';
import type { Readable } from 'node:stream';
import type { Kysely } from 'kysely';
import type { Logger } from 'pino';
import type { BlockData } from '../../registry/types/content';
import type { Permission } from '../access/permissions';
import type { Mail } from '../mail/checkMail';

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- add-ons add their tables by declaration merging
export interface AddonTables {}

export interface ContentFile {
  /** Changes whenever the bytes do, so it can key a cache. */
  id: string;
  filename: string;
  contentType: string;
  size: number;
  stream(): Readable;
}

/** An item that the user may view. Its fields and blocks are as stored: no serializer has run. */
export interface ContentItem {
  /** Stays the same through moves and the bin. Refer to an item by this. */
  uid: string;
  path: string;
  url: string;
  type: string;
  title: string;
  can(permission: Permission): Promise<boolean>;
  fields(): Promise<Record<string, unknown>>;
  /** The page's blocks by id, nested ones included, in reading order. */
  blocks(): Promise<Map<string, BlockData>>;
  /** The file in a field, by default the one that a File or Image stands for. */
  file(field?: string): Promise<ContentFile | undefined>;
}

export interface ContentQuery {
  type?: string;
  /** The item at this path and all below it. */
  path?: string;
  /** Words, as a person would type them. */
  text?: string;
}

export interface BackendContext {
  /** The open transaction if there is one. Otherwise it can only read. */
  db: Kysely<AddonTables>;
  /** `id` is null for a visitor who has not logged in. */
  user: { id: string | null; fullname: string; roles: string[] };
  baseUrl: string;
  log: Pick<Logger, 'debug' | 'info' | 'warn' | 'error'>;
  /** Runs `work` in the open transaction, or else in a new one. */
  transaction<Result>(work: (context: BackendContext) => Promise<Result>): Promise<Result>;
  /** By path, URL or `resolveuid/<uid>` link. Undefined if there is none that the user may view. */
  getContent(address: string): Promise<ContentItem | undefined>;
  /** All matching items that the user may view, oldest first, fetched as they are needed. */
  findContent(query?: ContentQuery): AsyncIterable<ContentItem>;
  /** Whether no item has this `uid` any more, not even in the bin. */
  isGone(uid: string): Promise<boolean>;
  /** Puts a mail in the outbox. In a transaction, it goes out only if that commits. */
  sendMail(mail: Mail): Promise<void>;
  /** The site's own address, and whether there is a mail server to empty the outbox. */
  mailSettings(): Promise<{ address: string | null; hasServer: boolean }>;
  /** Counts one event, and throws a 429 if `key` has had `limit` within `seconds`. A rollback uncounts it. */
  throttle(key: string, limit: number, seconds: number): Promise<void>;
  /** A keyed hash that only this add-on on this site can make, the same in every process. */
  sign(text: string): string;
}

export interface ItemContext extends BackendContext {
  item: ContentItem;
}

export interface EndpointContext extends ItemContext {
  params: Record<string, string | undefined>;
  query: URLSearchParams;
  body: Record<string, unknown>;
  headers: IncomingHttpHeaders;
  /** The client's IP address, or its IPv6 /64, for a key of `throttle`. */
  clientNetwork: string;
}
