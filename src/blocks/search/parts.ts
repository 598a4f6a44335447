// What visitors download for a search block, as one chunk.
export { CheckboxFacet, DateRangeFacet, SelectFacet, ToggleFacet } from './facets/views';
export { FacetsLeftSide, FacetsRightSide, FacetsTopSide } from './layouts';
export { loadSearch } from './load';
export { SearchView } from './SearchBlock';
