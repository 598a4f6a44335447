import type { ItemSummary } from '../../registry/types/content';

export interface BrowserOptions {
  /** `multiple` stays open after a choice. `image` offers only images. */
  mode?: 'link' | 'image' | 'multiple';
  /** The folder to start in. By default, the page in the address bar. */
  currentPath?: string;
  selectableTypes?: string[];
  /** `url` is a path on this site. */
  onSelectItem: (url: string, item: ItemSummary) => void;
}

export function isSelectable(type: string, options: BrowserOptions): boolean {
  if (options.selectableTypes?.length) return options.selectableTypes.includes(type);
  return options.mode !== 'image' || type === 'Image';
}
