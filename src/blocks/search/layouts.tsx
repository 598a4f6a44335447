import type { ReactElement } from 'react';
import { storedText } from './storedText';
import type { SearchLayoutProps } from './types';

type Side = 'left' | 'right' | 'top';

function Layout({
  side,
  data,
  controls,
  children,
}: SearchLayoutProps & { side: Side }): ReactElement {
  const headline = storedText(data.headline);
  const facetsTitle = storedText(data.facetsTitle);
  const FacetsHeading = headline ? 'h3' : 'h2';
  return (
    <>
      {headline && <h2 className="headline">{headline}</h2>}
      {controls.field}
      <div className={`q-search-layout q-facets-${controls.facets ? side : 'none'}`}>
        {controls.facets && (
          <div className="q-search-facets">
            {facetsTitle && <FacetsHeading>{facetsTitle}</FacetsHeading>}
            {controls.facets}
            {controls.apply}
          </div>
        )}
        <div className="q-search-results">
          <div className="q-search-bar">
            {controls.count}
            {controls.sort}
            {controls.views}
            {!controls.facets && (controls.sort || controls.views) && controls.apply}
          </div>
          {controls.filters}
          {children}
        </div>
      </div>
    </>
  );
}

export const FacetsRightSide = (props: SearchLayoutProps): ReactElement => (
  <Layout {...props} side="right" />
);
export const FacetsLeftSide = (props: SearchLayoutProps): ReactElement => (
  <Layout {...props} side="left" />
);
export const FacetsTopSide = (props: SearchLayoutProps): ReactElement => (
  <Layout {...props} side="top" />
);
