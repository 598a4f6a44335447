import type { Permission } from '../access/permissions';
import type { BackendReply } from '../protocol';
import type { ContentType, Fields } from '../schema/ContentType';
import type { SamplePage } from '../setup/sample/SamplePage';
import type { Migration } from '../storage/migrate';
import type { Item } from '../storage/tables';
import type { Context, RequestContext } from './context';

export type Json = Record<string, unknown>;

export interface Endpoint {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE' | 'OPTIONS';
  /** What follows the item's path: `''`, `@search` or `@workflow/:transition`. */
  path: string;
  /** Checked on the addressed item before `handle` runs. */
  permission: Permission;
  /** The largest JSON body, in bytes. With `'stream'`, `handle` reads `request.body` itself. */
  body?: number | 'stream';
  /** Whether `handle` runs in a transaction. By default it does for every method but GET. */
  transaction?: boolean;
  handle(context: RequestContext): Promise<BackendReply>;
}

/** Answers `GET @<name>`, and appears under `@components` for `?expand=<name>`. */
export interface Component {
  name: string;
  permission: Permission;
  read(context: RequestContext): Promise<unknown>;
}

export interface Save {
  type: ContentType;
  path: string;
  /** What will be stored. `beforeSave` may change it. */
  fields: Fields;
  /** Absent for a new item. */
  previous?: { item: Item; fields: Fields };
}

/** Hooks run in the order of their features. One that throws undoes the whole request. */
export interface Hooks {
  beforeSave(context: Context, save: Save): Promise<void>;
  afterSave(context: Context, item: Item, save: Save): Promise<void>;
  /** Runs once, for the top of a subtree that was moved or renamed. */
  afterMove(context: Context, item: Item, oldPath: string): Promise<void>;
  /** Runs once, for the top of the subtree that is about to go. */
  beforeDelete(context: Context, item: Item): Promise<void>;
  /** May change `fields`, which are on their way to this reader. */
  onRead(context: Context, item: Item, fields: Json): Promise<void>;
  /** Further texts by which a search finds an item with these stored fields. */
  searchText(fields: Fields): Promise<string[]>;
  /** Runs for each copied item, after it has been saved. */
  afterCopy(context: Context, copy: Item, source: Item): Promise<void>;
  /** The name may be given to someone else, who must inherit nothing. */
  afterUserDelete(context: Context, userId: string): Promise<void>;
  /** May answer for a path at which there is no item. */
  onMissing(
    context: Context,
    path: string,
    request: RequestContext['request'],
  ): Promise<BackendReply | undefined>;
}

export interface JobContext extends Context {
  /** Aborted when the backend is closing, which waits for the job. */
  signal: AbortSignal;
}

/** Runs in one process at a time, with every permission. It writes through `inTransaction`. */
export interface Job {
  name: string;
  everySeconds: number;
  run(context: JobContext): Promise<void>;
}

/** One family of endpoints, with all that it adds to the backend. */
export interface Feature {
  name: string;
  endpoints?: Endpoint[];
  components?: Component[];
  types?: ContentType[];
  hooks?: Partial<Hooks>;
  jobs?: Job[];
  /** Numbered by their place in the list, apart from those of other features. */
  migrations?: Migration[];
  samplePages?: SamplePage[];
}
