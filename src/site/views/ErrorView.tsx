import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { useLocation } from 'react-router-dom';
import { config } from '../../registry/config';
import type { AnyComponent } from '../../registry/types/schema';
import { useHead } from '../head/useHead';
import { ConnectionRefused } from './errors/ConnectionRefused';
import { errorTexts } from './errors/ErrorPage';
import { Forbidden } from './errors/Forbidden';
import { NotFound } from './errors/NotFound';
import { ServerError } from './errors/ServerError';
import { Unauthorized } from './errors/Unauthorized';

/** The registry's view for a status, or else Quoin's, each of which can be shadowed. */
export function ErrorView({ status }: { status: number }): ReactElement {
  const location = useLocation();
  const title = useIntl().formatMessage(errorTexts(status)[0]);
  useHead({ title });
  const own: Record<number, AnyComponent> = {
    401: Unauthorized,
    403: Forbidden,
    404: NotFound,
    503: ConnectionRefused,
  };
  const View: AnyComponent = config.views.errorViews[status] ?? own[status] ?? ServerError;
  return <View status={status} location={location} error={{ status, message: title }} />;
}
