import type { ReactElement } from 'react';
import { Helmet } from 'react-helmet-async';
import { useIntl } from 'react-intl';
import { useSiteTitle } from './useSiteTitle';

/** What holds for every page. A page's own `Helmet` adds to it. */
export function SiteHead(): ReactElement {
  const { locale } = useIntl();
  const siteTitle = useSiteTitle();
  return (
    <Helmet
      defer={false}
      htmlAttributes={{ lang: locale }}
      defaultTitle={siteTitle}
      titleTemplate={siteTitle ? `%s · ${siteTitle}` : undefined}
    />
  );
}
