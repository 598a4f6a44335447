import { useIntl } from 'react-intl';
import { useSiteTitle } from '../useSiteTitle';
import { useHead } from './useHead';

/** What holds for every page. */
export function SiteHead(): null {
  useHead({ siteTitle: useSiteTitle(), html: { lang: useIntl().locale } });
  return null;
}
