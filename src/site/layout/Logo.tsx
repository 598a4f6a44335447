import type { ReactElement } from 'react';
import { defineMessage, useIntl } from 'react-intl';
import { flattenToAppURL } from '../../document/appUrls';
import { useAppSelector } from '../../reducers/hooks';
import { UniversalLink } from '../links/UniversalLink';
import { useSiteTitle } from '../useSiteTitle';
import { logoImage } from './logoImage';

const home = defineMessage({ id: 'Home', defaultMessage: 'Home' });

export function Logo(): ReactElement {
  const intl = useIntl();
  const title = useSiteTitle() || intl.formatMessage(home);
  const uploaded = useAppSelector((state) => state.site.data?.['plone.site_logo']);
  const logo = uploaded ? flattenToAppURL(uploaded) : logoImage;
  const root = useAppSelector((state) => state.navroot.data?.navroot?.['@id']);
  return (
    <UniversalLink className="q-logo" href={root ?? '/'}>
      {logo ? (
        <img src={logo} alt={title} />
      ) : (
        <>
          <svg viewBox="0 0 28 28" aria-hidden="true">
            <path d="M1 3h23L1 22z" />
            <path d="M27 25H4L27 6z" opacity=".45" />
          </svg>
          {title}
        </>
      )}
    </UniversalLink>
  );
}
