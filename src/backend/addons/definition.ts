import type { ColumnDefinitionBuilder, CreateTableBuilder, Kysely } from 'kysely';
import type { BlockData } from '../../registry/types/content';
import type { Fieldset, FieldSchema } from '../../registry/types/schema';
import type { Permission } from '../access/permissions';
import type { BackendReply } from '../protocol';
import type { BehaviorName } from '../schema/behaviors';
import type { TypeDeclaration } from '../schema/defineType';
import type { SamplePage } from '../setup/sample/SamplePage';
import type { AddonTables, BackendContext, EndpointContext, ItemContext } from './context';

type Awaitable<Value> = Value | Promise<Value>;

export interface EndpointDefinition {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /** What follows an item's path: `@votes` or `@votes/:id`. */
  path: `@${string}`;
  /** Checked on the addressed item before `handle` runs. */
  permission: Permission;
  /** The largest JSON body. 1 MiB by default. */
  maxBodyBytes?: number;
  /** On for every method but GET. Turn it off before waiting for another server: it holds up all writes. */
  transaction?: boolean;
  handle(context: EndpointContext): Awaitable<BackendReply>;
}

/** Answers `GET @<name>`, and appears under `@components` for `?expand=<name>`. */
export interface ComponentDefinition {
  name: string;
  permission: Permission;
  read(context: EndpointContext): unknown;
}

export interface TypeDefinition extends Pick<
  TypeDeclaration,
  'addable' | 'allowedTypes' | 'inNavigation' | 'navigationRoot' | 'primaryField' | 'workflow'
> {
  id: string;
  title: string;
  /** The type's own fields. Every type has a title, a description, tags, dates and a short name. */
  schema: { properties: Record<string, FieldSchema>; fieldsets?: Fieldset[]; required?: string[] };
  /** Ready-made groups of fields, such as `leadImage`. */
  behaviors?: BehaviorName[];
  /** Whether it is edited as a page of blocks. */
  blocks?: boolean;
  /** Whether it holds other items. */
  folderish?: boolean;
  /** Fields that are sent only to those who may edit the item. */
  editorsOnly?: string[];
  /** Fields that only the site's administrators may set or change. */
  adminsOnly?: string[];
}

export interface BlockHandlers {
  /** From what is stored to what this reader gets. */
  serialize?(block: BlockData, context: ItemContext & { id: string }): Awaitable<BlockData>;
  /** To what is stored. It runs at every save of the page, so on its own results too. */
  deserialize?(block: BlockData, context: BackendContext & { id: string }): Awaitable<BlockData>;
  /** Further text by which a search finds the page. */
  searchText?(block: BlockData): string;
}

export interface JobDefinition {
  name: string;
  everySeconds: number;
  run(context: BackendContext & { signal: AbortSignal }): Promise<unknown>;
}

export interface CommandDefinition {
  name: string;
  description: string;
  /** Descriptions by flag: `{ '--days <number>': '…', '--delete': '…' }`. */
  options?: Record<string, string>;
  run(context: BackendContext & { options: Record<string, string | true> }): Promise<unknown>;
}

export type MigrationDefinition = (tools: {
  db: Kysely<AddonTables>;
  /** Starts a table with a column `id` that counts up, which engines spell differently. */
  createTable(name: string): CreateTableBuilder<string, 'id'>;
  /** For `addColumn`: the column may not be null. */
  required(column: ColumnDefinitionBuilder): ColumnDefinitionBuilder;
}) => Promise<unknown>;

export interface BackendDefinition {
  endpoints?: EndpointDefinition[];
  components?: ComponentDefinition[];
  types?: TypeDefinition[];
  /** By the blocks' `@type`. */
  blocks?: Record<string, BlockHandlers>;
  /** Numbered by their place in the list, so only ever append. Each runs once. */
  migrations?: MigrationDefinition[];
  jobs?: JobDefinition[];
  commands?: CommandDefinition[];
  /** Added to the sample site, on the first run only. */
  samplePages?: SamplePage[];
}

/** Types the default export of the file that `"backend"` names in a package.json. */
export function defineBackend(definition: BackendDefinition): BackendDefinition {
  return definition;
}
