import type { ReactElement } from 'react';
import { useLocation } from 'react-router-dom';
import { useHydrated } from '../site/useHydrated';
import { AddPage } from './editing/AddPage';
import { EditPage } from './editing/EditPage';

// The server sends the data and the code. The editor itself only works in a browser.
const opening = <div className="q-loading-bar" />;

export function AddScreen(): ReactElement {
  const { pathname, search } = useLocation();
  return useHydrated() ? <AddPage key={pathname + search} /> : opening;
}

export function EditScreen(): ReactElement {
  const { pathname } = useLocation();
  return useHydrated() ? <EditPage key={pathname} /> : opening;
}
