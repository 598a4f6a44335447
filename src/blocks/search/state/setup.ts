import { isRecord } from '../../../document/guards';
import { criteriaOf } from '../../../document/querystring/criteria';
import { ownPageParameter, pageParameter } from '../../../document/querystring/pageParameter';
import type { Criterion, Querystring } from '../../../document/querystring/types';
import { walkBlocks } from '../../../document/walk';
import type { BlocksConfig } from '../../../registry/types/blocks';
import type { BlockData, BlockHolder } from '../../../registry/types/content';
import { USUAL_SORT_INDEXES } from '../../../site/search/sorting';
import { listingVariation } from '../../listing/variation';
import { behaviours, plainBehaviour } from '../facets/behaviours';
import type { Facet, FacetType, FacetWidgets } from '../types';

export interface FacetSetup {
  index: string;
  facet: Facet;
  type: FacetType & Required<Pick<FacetType, 'readValue' | 'valueToQuery'>>;
  /** Only a type from an add-on may have a value that is not text. */
  takesAnyValue: boolean;
  /** The values to which the base query holds this index, if it does. */
  only?: string[];
  never: string[];
}

/** A block's stored settings, checked, and the names that it has in the address. */
export interface SearchSetup {
  base: Querystring & { query: Criterion[] };
  facets: FacetSetup[];
  sortIndexes: string[];
  /** Listing variations, the block's own first. */
  views: string[];
  /** Among the page's search blocks, from 1. */
  position: number;
  /** Ends each of the block's parameters. The page's first search block has none. */
  suffix: string;
  pageParameter: string;
}

/** The text has a field of its own, and a path takes other operations than a facet sends. */
export const NOT_FOR_FACETS = ['SearchableText', 'path'];

const textsIn = (list: unknown): string[] =>
  [list].flat().flatMap((one) => {
    const text = isRecord(one) ? (one.value ?? one.token) : one;
    return typeof text === 'string' && text ? text : [];
  });

export function facetWidgetsOf(blocksConfig: BlocksConfig): FacetWidgets {
  return (blocksConfig.search?.extensions?.facetWidgets ?? {}) as FacetWidgets;
}

export function facetTypeOf(types: FacetType[], id: unknown): FacetType | undefined {
  return types.find((type) => type.id === id) ?? types.find(({ isDefault }) => isDefault);
}

function facetsOf(stored: unknown, types: FacetType[], base: Criterion[]): FacetSetup[] {
  const taken = new Set(NOT_FOR_FACETS);
  return [stored].flat().flatMap((entry): FacetSetup | [] => {
    if (!isRecord(entry)) return [];
    const [index] = textsIn(entry.field);
    const type = facetTypeOf(types, entry.type);
    if (!index || !type || taken.has(index)) return [];
    taken.add(index);
    const valuesFor = (operation: RegExp): string[] =>
      base.flatMap(({ i, o, v }) => (i === index && operation.test(o) ? textsIn(v) : []));
    const only = valuesFor(/\.(selection\.(any|is)|list\.contains|string\.is)$/);
    const [label] = textsIn(isRecord(entry.field) && entry.field.label);
    const [title = label ?? index] = textsIn(entry.title);
    return {
      index,
      facet: { ...entry, title, field: { value: index, label } },
      type: { ...plainBehaviour, ...behaviours.get(type.id), ...type },
      takesAnyValue: !behaviours.has(type.id) && !type.readValue,
      only: only.length > 0 ? only : undefined,
      never: valuesFor(/\.(selection\.none|string\.isNot)$/),
    };
  });
}

export function setupOf(block: {
  id: string;
  data: BlockData;
  content: BlockHolder;
  blocksConfig: BlocksConfig;
}): SearchSetup {
  const { id, data, content, blocksConfig } = block;
  const stored = isRecord(data.query) ? data.query : {};
  const query = criteriaOf(stored.query);
  const sortOptions = textsIn(data.sortOnOptions);
  const place = walkBlocks(content)
    .filter((other) => other.data['@type'] === data['@type'])
    .findIndex((other) => other.id === id);
  const own = listingVariation(blocksConfig, data.listingBodyTemplate)?.id;
  const others = textsIn(data.availableViews).filter(
    (view) => listingVariation(blocksConfig, view)?.id === view,
  );
  return {
    base: { ...stored, query },
    facets: facetsOf(data.facets, facetWidgetsOf(blocksConfig).types ?? [], query),
    sortIndexes: sortOptions.length > 0 || !data.showSortOn ? sortOptions : USUAL_SORT_INDEXES,
    views: [...new Set(own ? [own, ...others] : others)],
    position: place + 1,
    suffix: place === 0 ? '' : ownPageParameter(id).slice('page'.length),
    pageParameter: pageParameter(content, id),
  };
}

export function isOffered({ only, never }: FacetSetup, value: unknown): boolean {
  return !never.includes(String(value)) && (!only || only.includes(String(value)));
}
