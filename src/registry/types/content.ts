/** One block as it is stored. Keys that Quoin does not know are kept. */
export interface BlockData {
  '@type': string;
  [key: string]: unknown;
}

export type BlockMap = Record<string, BlockData>;

/** `items` decides the order. Other keys are further regions over the same blocks. */
export interface BlocksLayout {
  items: string[];
  [region: string]: unknown;
}

/** Anything that holds blocks: a page, a container block, or a container's `data`. */
export interface BlockHolder {
  blocks?: BlockMap;
  blocks_layout?: BlocksLayout;
  [key: string]: unknown;
}

export interface Term {
  token: string;
  title: string;
}

export interface ImageScale {
  download: string;
  width: number;
  height: number;
}

export interface ImageInfo extends ImageScale {
  'content-type'?: string;
  filename?: string;
  size?: number;
  base_path?: string;
  scales?: Record<string, ImageScale>;
}

export type ImageScales = Record<string, ImageInfo[]>;

/** An entry of a link list or of a search result. An external link has only `@id` and `title`. */
export interface ItemSummary {
  '@id': string;
  '@type'?: string;
  title?: string;
  description?: string;
  review_state?: string | null;
  image_field?: string | null;
  image_scales?: ImageScales | null;
  [key: string]: unknown;
}

export interface NavigationItem extends ItemSummary {
  items?: NavigationItem[];
}

export interface Content extends ItemSummary, BlockHolder {
  '@type': string;
  UID?: string;
  id?: string;
  language?: Term | string | null;
  layout?: string;
  is_folderish?: boolean;
  parent?: Partial<ItemSummary>;
  items?: ItemSummary[];
  items_total?: number;
  '@components'?: Record<string, unknown>;
}

export interface SlateLeaf {
  text: string;
  [key: string]: unknown;
}

export interface SlateElement {
  type: string;
  children: SlateNode[];
  [key: string]: unknown;
}

export type SlateNode = SlateLeaf | SlateElement;
