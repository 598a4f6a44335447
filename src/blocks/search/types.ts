import type { ReactElement, ReactNode } from 'react';
import type { IntlShape } from 'react-intl';
import type { Criterion, QueryIndex } from '../../document/querystring/types';
import type { BlockVariation, BlockViewProps } from '../../registry/types/blocks';
import type { BlockData } from '../../registry/types/content';
import type { Results } from '../../site/search/fetchPage';
import type { Sorting, SortOrder } from '../../site/search/sorting';

export interface Facet {
  '@id'?: string;
  title?: string;
  /** `value` is the index. */
  field: { value: string; label?: string };
  type?: string;
  multiple?: boolean;
  hidden?: boolean;
  advanced?: boolean;
  [option: string]: unknown;
}

export interface Choice {
  value: string;
  label: string;
}

export type IndexSummary = Pick<QueryIndex, 'title' | 'values'>;

export interface FacetViewProps {
  facet: Facet;
  facetCount: number;
  choices: Choice[];
  isMulti: boolean;
  value: unknown;
  isEditMode?: boolean;
  onChange: (index: string, value: unknown) => void;
  /** With these two as its attributes, a control works with JavaScript off. */
  name: string;
  form: string;
}

/** An entry of `extensions.facetWidgets.types`. */
export interface FacetType extends BlockVariation {
  /** Turns the stored value into the `value` that `view` gets. */
  stateToValue?: (args: {
    facetSettings: Facet;
    index: IndexSummary | undefined;
    selectedValue: unknown;
  }) => unknown;
  valueToQuery?: (args: { value: unknown; facet: Facet }) => Criterion | undefined;
  /** Makes a valid value of what an address holds, or nothing. */
  readValue?: (args: { given: unknown[]; facet: Facet }) => unknown;
  /** The text of the active filter, after the facet's title. */
  describe?: (args: { value: unknown; intl: IntlShape }) => string;
}

export interface FacetWidgets {
  types?: FacetType[];
  rewriteOptions?: (index: string, choices: Choice[]) => Choice[];
}

/** What a visitor has asked of a block. */
export interface SearchState extends Sorting {
  text: string;
  /** By index. */
  facets: Record<string, unknown>;
  /** A listing variation, or `''` for the block's own. */
  view: string;
}

export interface LoadedSearch {
  results: Results;
  /** The listing variation that the results were fetched for. */
  view?: string;
  indexes: Record<string, IndexSummary>;
}

export type SearchViewProps = BlockViewProps<BlockData, LoadedSearch>;

export type ControlName = 'field' | 'facets' | 'filters' | 'count' | 'sort' | 'views' | 'apply';

export interface SearchLayoutProps extends SearchViewProps {
  /** The results and their paging. */
  children: ReactNode;
  /** The block's controls, ready to be placed. One that is turned off is `null`. */
  controls: Record<ControlName, ReactElement | null>;
  querystring: { indexes: LoadedSearch['indexes'] };
  searchData: Record<string, unknown>;
  facets: SearchState['facets'];
  setFacets: (facets: SearchState['facets']) => void;
  searchText: string;
  setSearchText: (text: string) => void;
  searchedText: string;
  sortOn: string;
  setSortOn: (index: string) => void;
  sortOrder: SortOrder;
  setSortOrder: (order: SortOrder) => void;
  onTriggerSearch: (
    text?: string,
    facets?: SearchState['facets'],
    sortOn?: string,
    sortOrder?: SortOrder,
  ) => void;
  totalItems: number;
  selectedView: string | undefined;
  setSelectedView: (id: string) => void;
}
