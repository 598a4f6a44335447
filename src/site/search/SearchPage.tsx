import icon from 'lucide-static/icons/search.svg';
import { useEffect, useState } from 'react';
import type { FormEvent, ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { useHistory, useLocation } from 'react-router-dom';
import { pageHref } from '../../document/querystring/paging';
import { Helmet } from '../head/Helmet';
import { Icon } from '../Icon';
import { UniversalLink } from '../links/UniversalLink';
import { Pagination } from '../Pagination';
import { ApplyButton } from './ApplyButton';
import { FilterChips } from './FilterChips';
import type { Chip } from './FilterChips';
import type { LoadedSearchPage } from './loadSearchPage';
import { searchMessages } from './messages';
import { NoResults } from './NoResults';
import { ResultCount } from './ResultCount';
import { SearchField } from './SearchField';
import { FILTER_INDEXES, filterPairs, readSiteQuery, writeSiteQuery } from './siteQuery';
import type { SiteQuery } from './siteQuery';
import { sortChoices, USUAL_SORT_INDEXES } from './sorting';
import { SortSelect } from './SortSelect';
import { trailOf } from './trailOf';
import { textIn } from './typedText';
import './page.css';

export { loadSearchPage } from './loadSearchPage';

const COUNT_ID = 'search-results';

const messages = defineMessages({
  within: { id: 'Search in {section}', defaultMessage: 'Search in {section}' },
  title: { id: 'Search: {text}', defaultMessage: 'Search: {text}' },
  everywhere: { id: 'Search the whole site', defaultMessage: 'Search the whole site' },
  start: { id: 'What are you looking for?', defaultMessage: 'What are you looking for?' },
  hint: {
    id: 'searchHint',
    defaultMessage: 'Type a word or two. The start of a word is enough.',
  },
  Subject: { id: 'Tag: {value}', defaultMessage: 'Tag: {value}' },
  portal_type: { id: 'Type: {value}', defaultMessage: 'Type: {value}' },
  path: { id: 'Section: {value}', defaultMessage: 'Section: {value}' },
});

export function SearchPage({ loaded }: { loaded?: LoadedSearchPage }): ReactElement {
  const { results, section } = loaded ?? {};
  const intl = useIntl();
  const history = useHistory();
  const location = useLocation();
  const query = readSiteQuery(location.search);
  const [typed, setTyped] = useState(query.text);
  const [sorting, setSorting] = useState<Partial<SiteQuery>>();
  useEffect(() => {
    setTyped(query.text);
    setSorting(undefined);
  }, [location, query.text]);

  const hrefWith = (change: Partial<SiteQuery>, pathname = location.pathname): string =>
    pageHref({ pathname, search: writeSiteQuery({ ...query, ...change }) }, 'page', 1);
  const chip = (name: keyof typeof messages, value: string, rest: Partial<SiteQuery>): Chip => ({
    name: intl.formatMessage(messages[name], { value }),
    href: hrefWith(rest),
  });
  const chips = FILTER_INDEXES.flatMap((name) =>
    query[name].map((value) =>
      chip(name, value, { [name]: query[name].filter((other) => other !== value) }),
    ),
  ).concat(query.path ? chip('path', query.path, { path: '' }) : []);
  const heading = intl.formatMessage(section ? messages.within : searchMessages.search, {
    section,
  });

  function submit(event: FormEvent): void {
    event.preventDefault();
    history.push(hrefWith({ text: textIn(typed) }));
  }

  return (
    <div id="page-search" className="q-page q-search-page">
      <Helmet
        title={query.text ? intl.formatMessage(messages.title, { text: query.text }) : heading}
        meta={[{ name: 'robots', content: 'noindex' }]}
      />
      <h1>{heading}</h1>
      <form role="search" aria-label={heading} onSubmit={submit}>
        <SearchField
          name="SearchableText"
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
          buttonLabel={intl.formatMessage(searchMessages.search)}
        />
        {filterPairs(query).map(([name, value]) => (
          <input key={name + value} type="hidden" name={name} value={value} />
        ))}
        <FilterChips
          chips={chips}
          clearHref={hrefWith({ Subject: [], portal_type: [], path: '' })}
          focusId={COUNT_ID}
        />
        <div className="q-search-bar">
          <ResultCount id={COUNT_ID} results={results} text={query.text} />
          {section && (
            <UniversalLink href={hrefWith({ path: '' }, '/search')}>
              {intl.formatMessage(messages.everywhere)}
            </UniversalLink>
          )}
          {results && results.total > 1 && (
            <>
              <SortSelect
                name="sort_on"
                value={{ ...query, ...sorting }}
                choices={[
                  ['', intl.formatMessage(searchMessages.relevance)],
                  ...USUAL_SORT_INDEXES.flatMap((index) => sortChoices(index, index, intl)),
                ]}
                onChange={(next) => {
                  setSorting(next);
                  history.push(hrefWith({ ...next, text: textIn(typed) }));
                }}
              />
              <ApplyButton />
            </>
          )}
        </div>
      </form>
      {!results && (
        <div className="q-search-empty">
          <Icon name={icon} size="2rem" />
          <strong>{intl.formatMessage(messages.start)}</strong>
          <span>{intl.formatMessage(messages.hint)}</span>
        </div>
      )}
      {results?.total === 0 && (
        <NoResults
          failure={results.failure}
          hasText={Boolean(query.text)}
          hasFilters={chips.length > 0}
          href={hrefWith({})}
        />
      )}
      {results && results.total > 0 && (
        <>
          <ol className="q-search-hits">
            {results.items.map(({ '@id': url, title, description }) => (
              <li key={url}>
                <h2>
                  <UniversalLink href={url}>{title || url}</UniversalLink>
                </h2>
                {description && <p>{description}</p>}
                <small>{trailOf(url)}</small>
              </li>
            ))}
          </ol>
          <Pagination
            page={results.page}
            pages={results.pages}
            hrefFor={(page) => `${pageHref(location, 'page', page)}#${COUNT_ID}`}
          />
        </>
      )}
    </div>
  );
}
