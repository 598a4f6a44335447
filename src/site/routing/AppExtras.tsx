import type { ReactElement } from 'react';
import { matchPath, useLocation } from 'react-router-dom';
import { useAppDispatch } from '../../reducers/hooks';
import { config } from '../../registry/config';
import type { AppExtra } from '../../registry/types/routes';
import { Isolated } from '../Isolated';
import { useShownContent } from './useShownContent';

function isIgnored(pathname: string, ignore: AppExtra['ignore']): boolean {
  if (!ignore) return false;
  return ignore instanceof RegExp
    ? pathname.search(ignore) >= 0
    : Boolean(matchPath(pathname, ignore));
}

export function AppExtras(): ReactElement {
  const location = useLocation();
  const content = useShownContent();
  const dispatch = useAppDispatch();
  const { pathname } = location;
  return (
    <>
      {config.settings.appExtras.map(
        ({ match: pattern, ignore, component: Extra, props }, index) => {
          const match = !isIgnored(pathname, ignore) && matchPath(pathname, pattern || '/');
          return (
            match && (
              <Isolated key={index} id={`extra ${index}`} resetKey={pathname}>
                <Extra {...{ match, location, pathname, content, dispatch }} {...props} />
              </Isolated>
            )
          );
        },
      )}
    </>
  );
}
