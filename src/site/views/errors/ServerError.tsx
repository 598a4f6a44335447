import type { ReactElement } from 'react';
import { ErrorPage } from './ErrorPage';

export function ServerError({ status = 500 }: { status?: number }): ReactElement {
  return <ErrorPage status={status} />;
}
