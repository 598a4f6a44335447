import type { Logger } from 'pino';
import type { Permission } from '../access/permissions';
import type { User } from '../access/users';
import type { BackendRequest } from '../protocol';
import type { Storage } from '../storage/Storage';
import type { Db, Item } from '../storage/tables';
import type { Features } from './combineFeatures';

/** What lasts as long as the backend. Nothing in it changes after the start. */
export interface Site extends Features {
  storage: Storage;
  logger: Logger;
  secret: Uint8Array;
  publicUrl?: string;
  smtpUrl?: string;
}

/** Who acts, and through which connection. Commands and jobs have one without any request. */
export interface Context {
  site: Site;
  /** The open transaction if there is one, else the reader. */
  db: Db;
  user: User;
  baseUrl: string;
}

export interface RequestContext extends Context {
  request: BackendRequest;
  /** The item that the address names, and what the user may do with it. */
  item: Item;
  permissions: Set<Permission>;
  params: Record<string, string | undefined>;
  query: URLSearchParams;
  body: Record<string, unknown>;
}

/** Runs `work` in the context's transaction, or in a new one if it has none. */
export function inTransaction<Given extends Context, Result>(
  context: Given,
  work: (context: Given) => Promise<Result>,
): Promise<Result> {
  const { storage } = context.site;
  if (context.db !== storage.reader) return work(context);
  return storage.write((db) => work({ ...context, db }));
}

export function urlOf({ baseUrl }: Context, { path }: Pick<Item, 'path'>): string {
  return baseUrl + path.split('/').map(encodeURIComponent).join('/');
}
