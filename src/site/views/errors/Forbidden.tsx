import type { ReactElement } from 'react';
import { ErrorPage } from './ErrorPage';

export function Forbidden(): ReactElement {
  return <ErrorPage status={403} />;
}
