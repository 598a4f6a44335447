import { forwardRef } from 'react';
import type { AnchorHTMLAttributes, MouseEvent } from 'react';
import { matchPath, useHistory } from 'react-router-dom';
import { flattenToAppURL } from '../../document/appUrls';
import { isAbsoluteUrl, isRoutable, isSafeUrl } from '../../document/urls';
import { config } from '../../registry/config';
import type { ItemSummary } from '../../registry/types/content';

export interface UniversalLinkProps extends Omit<AnchorHTMLAttributes<HTMLAnchorElement>, 'href'> {
  href?: string | null;
  /** Link to this item when there is no `href`. */
  item?: ItemSummary | null;
  openLinkInNewTab?: boolean;
}

const SERVED_AS_FILE = /\/(@@download|@@display-file|@@images|ics_view|\+\+api\+\+)(\/|\?|$)/;

function isPage(path: string): boolean {
  return (
    /^[/?]/.test(path) &&
    isRoutable(path) &&
    !SERVED_AS_FILE.test(path) &&
    !config.settings.externalRoutes.some(({ match }) =>
      matchPath(path.replace(/[?#].*/s, ''), match),
    )
  );
}

function isPlainClick(event: MouseEvent): boolean {
  const modified = event.metaKey || event.ctrlKey || event.shiftKey || event.altKey;
  return event.button === 0 && !modified && !event.defaultPrevented;
}

/** A link to anything: a page opens without a reload, and a script address is no link at all. */
export const UniversalLink = forwardRef<HTMLAnchorElement, UniversalLinkProps>(
  function UniversalLink({ href, item, openLinkInNewTab, onClick, children, ...rest }, ref) {
    const history = useHistory();
    const given = href ?? item?.['@id'];
    const url =
      typeof given === 'string' && isSafeUrl(given) ? flattenToAppURL(given) || '/' : undefined;
    const external = url !== undefined && isAbsoluteUrl(url);
    const newTab =
      openLinkInNewTab ?? (config.settings.openExternalLinkInNewTab && /^https?:/i.test(url ?? ''));

    function follow(event: MouseEvent<HTMLAnchorElement>): void {
      onClick?.(event);
      if (!url || external || newTab || rest.target || rest.download) return;
      if (!isPage(url) || !isPlainClick(event)) return;
      event.preventDefault();
      const { pathname, search, hash } = window.location;
      if (
        event.currentTarget.href.endsWith(`//${window.location.host}${pathname}${search}${hash}`)
      ) {
        history.replace(url);
      } else history.push(url);
    }

    return (
      <a
        ref={ref}
        href={url}
        target={newTab ? '_blank' : undefined}
        rel={newTab || external ? 'noopener' : undefined}
        {...rest}
        onClick={follow}
      >
        {children}
      </a>
    );
  },
);
