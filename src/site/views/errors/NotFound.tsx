import type { ReactElement } from 'react';
import { ErrorPage } from './ErrorPage';

export function NotFound(): ReactElement {
  return <ErrorPage status={404} />;
}
