import type { ReactElement } from 'react';
import { ErrorPage } from './ErrorPage';

export function Unauthorized(): ReactElement {
  return <ErrorPage status={401} />;
}
