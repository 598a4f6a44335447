import type { SearchSetup } from '../state/setup';
import type { Search } from '../state/useSearch';
import type { SearchViewProps } from '../types';

export interface ControlProps {
  block: SearchViewProps;
  setup: SearchSetup;
  search: Search;
  /** The id of the block's form. Controls name it, so that results need not be inside it. */
  form: string;
}
