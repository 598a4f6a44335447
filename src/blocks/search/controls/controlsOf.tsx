import type { IntlShape } from 'react-intl';
import { ApplyButton } from '../../../site/search/ApplyButton';
import { searchMessages } from '../../../site/search/messages';
import { ResultCount } from '../../../site/search/ResultCount';
import { SearchField } from '../../../site/search/SearchField';
import { storedText } from '../storedText';
import type { SearchLayoutProps } from '../types';
import { ActiveFilters } from './ActiveFilters';
import type { ControlProps } from './ControlProps';
import { Facets } from './Facets';
import { Sort } from './Sort';
import { Views } from './Views';

export function controlsOf(props: ControlProps, intl: IntlShape): SearchLayoutProps['controls'] {
  const { block, setup, search, form } = props;
  const { data, loaded } = block;
  const prompt = storedText(data.searchInputPrompt);
  const searchLabel = intl.formatMessage(searchMessages.search);
  const buttonLabel = data.showSearchButton
    ? (storedText(data.searchButtonLabel) ?? searchLabel)
    : undefined;
  const hasFacets = setup.facets.some(({ facet }) => !facet.hidden);
  return {
    field: data.showSearchInput ? (
      <SearchField
        name={`SearchableText${setup.suffix}`}
        form={form}
        aria-label={prompt ?? searchLabel}
        placeholder={prompt ?? searchLabel}
        buttonLabel={buttonLabel}
        value={search.draft.text}
        onChange={({ target }) =>
          buttonLabel ? search.change({ text: target.value }) : search.type(target.value)
        }
      />
    ) : null,
    facets: hasFacets ? <Facets {...props} /> : null,
    filters: <ActiveFilters {...props} />,
    count: (
      <ResultCount
        id={`${form}-results`}
        results={loaded?.results}
        text={search.applied.text}
        isHidden={!data.showTotalResults}
      />
    ),
    sort: data.showSortOn ? <Sort {...props} /> : null,
    views: setup.views.length > 1 ? <Views {...props} /> : null,
    apply:
      buttonLabel && hasFacets ? (
        <button className="q-button q-search-submit" form={form}>
          {data.showSearchInput ? intl.formatMessage(searchMessages.apply) : buttonLabel}
        </button>
      ) : (
        <ApplyButton form={form} />
      ),
  };
}
