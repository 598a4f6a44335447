import type { Location } from 'history';
import type { CSSProperties } from 'react';
import type { IntlShape, MessageDescriptor } from 'react-intl';
import type { BlockData, BlockHolder, Content } from './content';
import type { Label } from './inferredData';
import type { FieldMappings } from './fieldMappings';
import type { AnyComponent, Schema, SchemaArgs, SchemaEnhancer, SchemaRecipe } from './schema';
import type { LoaderContext } from './routes';

/** What importing an `.svg` file gives. */
export interface SvgDrawing {
  attributes: Record<string, string>;
  content: string;
}

export interface BlockVariation {
  id: string;
  title: Label;
  isDefault?: boolean;
  template?: AnyComponent;
  view?: AnyComponent;
  schemaEnhancer?: SchemaEnhancer | SchemaRecipe;
  [key: string]: unknown;
}

/** A further choice that a block offers, stored in the field that has the extension's name. */
export interface BlockExtension {
  items: BlockVariation[];
  schemaEnhancer?: SchemaEnhancer | SchemaRecipe;
  [key: string]: unknown;
}

export interface BlockViewProps<Data = BlockData, Loaded = unknown> {
  id: string;
  block: string;
  data: Data;
  /** What the block's `loader` returned. Absent if it failed or has not finished. */
  loaded?: Loaded;
  /** The entry of the chosen variation. Each extension's chosen item comes under its name. */
  variation?: BlockVariation;
  properties: BlockHolder;
  content: BlockHolder;
  /** The page, for a block inside a container. */
  metadata?: Content;
  path: string;
  location: Location;
  blocksConfig: BlocksConfig;
  className?: string;
  style?: CSSProperties;
  isContainer?: boolean;
  isEditMode?: boolean;
}

export interface BlockLoaderContext<Data = BlockData> extends LoaderContext {
  id: string;
  data: Data;
  content: Content;
  blocksConfig: BlocksConfig;
}

export interface RestrictionArgs {
  properties: BlockHolder;
  /** The whole page, also where `properties` is a container's data. */
  metadata?: BlockHolder;
  block: BlockConfig;
  navRoot?: Content;
  contentType?: string;
}

/** Entry N turns data of version N into version N + 1. Data without `@version` is version 0. */
export type BlockMigration = (data: BlockData) => BlockData;

/** A line in a table of contents. A container gives the id of the block that holds the heading. */
export type TocHeading = [level: number, text: string, id?: string];

export interface BlockConfig {
  id: string;
  title: string;
  /** Translates `title` when its message id is not the title itself. */
  titleMessage?: MessageDescriptor;
  icon?: SvgDrawing;
  group?: string;
  mostUsed?: boolean;
  view?: AnyComponent;
  edit?: AnyComponent;
  blockSchema?: Schema | ((args: SchemaArgs) => Schema);
  restricted?: boolean | ((args: RestrictionArgs) => boolean);
  sidebarTab?: number | boolean;
  blockHasOwnFocusManagement?: boolean;
  /** Far off screen, the editor draws the block's rich text `value` instead of its `edit`. */
  plainOffScreen?: boolean;
  disableEnter?: boolean;
  variations?: BlockVariation[];
  extensions?: Record<string, BlockExtension>;
  schemaEnhancer?: SchemaEnhancer | SchemaRecipe;
  migrations?: BlockMigration[];
  fieldMappings?: FieldMappings;
  /** Fields that the block reads and that neither `blockSchema` nor `fieldMappings` names. */
  ownFields?: string[];
  /** Brings data in an older form that has no `@version` to the one that the mappings name. */
  beforeConversion?: (data: BlockData) => BlockData;
  initialValue?: (args: {
    id: string;
    value: BlockData;
    formData: BlockHolder;
    intl: IntlShape;
  }) => BlockData;
  cloneData?: (data: BlockData) => [id: string, data: BlockData];
  blockHasValue?: (data: BlockData) => boolean;
  dataAdapter?: (args: {
    block: string;
    data: BlockData;
    id: string;
    value: unknown;
    onChangeBlock: (id: string, data: BlockData) => void;
  }) => void;
  loader?: (context: BlockLoaderContext) => unknown;
  getAsyncData?: (context: BlockLoaderContext) => Array<Promise<unknown>>;
  tocEntry?: (data: BlockData, toc: BlockData) => TocHeading | null | undefined;
  tocEntries?: (data: BlockData, toc: BlockData) => TocHeading[] | null | undefined;
  allowedBlocks?: string[];
  maxLength?: number;
  defaultBlockType?: string;
  /** The one type of container that this block can be in. */
  partOf?: string;
  blocksConfig?: BlocksConfig;
  [key: string]: unknown;
}

export type BlocksConfig = Record<string, BlockConfig>;

export interface BlocksSection {
  blocksConfig: BlocksConfig;
  groupBlocksOrder: Array<{ id: string; title: string }>;
  requiredBlocks: string[];
  initialBlocks: Record<string, Array<string | BlockData>>;
  initialBlocksFocus: Record<string, string>;
}
