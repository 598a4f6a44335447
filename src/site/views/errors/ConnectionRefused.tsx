import type { ReactElement } from 'react';
import { ErrorPage } from './ErrorPage';

export function ConnectionRefused(): ReactElement {
  return <ErrorPage status={503} />;
}
