import cx from 'classnames';
import { useMemo } from 'react';
import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { activeVariation } from '../../document/extensions/resolve';
import type { ControlProps } from './controls/ControlProps';
import { controlsOf } from './controls/controlsOf';
import { SearchForm } from './controls/SearchForm';
import { FacetsRightSide } from './layouts';
import { Results } from './Results';
import { queryOf } from './state/queryOf';
import { setupOf } from './state/setup';
import type { SearchSetup } from './state/setup';
import { usePageAddress } from './state/usePageAddress';
import { useSearch } from './state/useSearch';
import type { SearchAddress } from './state/useSearch';
import type { SearchLayoutProps, SearchViewProps } from './types';
import './view.css';

export const SEARCH_DEFAULTS = { showSearchInput: true, showTotalResults: true };

export function useSetup(props: SearchViewProps): SearchSetup {
  const { id, data, blocksConfig } = props;
  const content = props.metadata ?? props.properties;
  return useMemo(
    () => setupOf({ id, data, content, blocksConfig }),
    [id, data, content, blocksConfig],
  );
}

interface Props {
  of: SearchViewProps;
  setup: SearchSetup;
  address: SearchAddress;
}

/** Holds the search, and hands its controls and results to the chosen layout. */
export function SearchBlock({ of, setup, address }: Props): ReactElement {
  const intl = useIntl();
  const block = { ...of, data: { ...SEARCH_DEFAULTS, ...of.data } };
  const search = useSearch(setup, block.location, address);
  const { applied, draft, change } = search;
  const form = `search-${block.id.replace(/[^\w-]/g, '_')}`;
  const shared: ControlProps = { block, setup, search, form };
  const variation = activeVariation(block.blocksConfig[of.data['@type']], of.data);
  const Layout = variation?.view ?? FacetsRightSide;

  const layout: SearchLayoutProps = {
    ...block,
    children: <Results {...shared} />,
    controls: controlsOf(shared, intl),
    querystring: { indexes: block.loaded?.indexes ?? {} },
    searchData: queryOf(setup, applied),
    facets: draft.facets,
    setFacets: (facets) => change({ facets }),
    searchText: draft.text,
    setSearchText: (text) => change({ text }),
    searchedText: applied.text,
    sortOn: draft.sortOn,
    setSortOn: (sortOn) => change({ sortOn }),
    sortOrder: draft.sortOrder,
    setSortOrder: (sortOrder) => change({ sortOrder }),
    onTriggerSearch(text, facets, sortOn, sortOrder) {
      const rest = {
        ...(facets && { facets }),
        ...(sortOn && { sortOn }),
        ...(sortOrder && { sortOrder }),
      };
      if (typeof text !== 'string') search.submit(rest);
      else if (text !== applied.text && Object.keys(rest).length === 0) search.type(text);
      else search.submit({ ...rest, text });
    },
    totalItems: block.loaded?.results.total ?? 0,
    selectedView: draft.view || setup.views[0],
    setSelectedView: (view) => search.submit({ view }),
  };
  return (
    <div
      id={`${form}-block`}
      className={cx('block search q-search', of.className)}
      style={of.style}
    >
      <SearchForm {...shared} />
      <Layout {...layout} />
    </div>
  );
}

export function SearchView(props: SearchViewProps): ReactElement {
  const setup = useSetup(props);
  return <SearchBlock of={props} setup={setup} address={usePageAddress(setup, props.location)} />;
}
