import type { ReactElement } from 'react';
import { HeaderSearch } from './HeaderSearch';
import { Logo } from './Logo';
import { Navigation } from './Navigation';

export function Header(): ReactElement {
  return (
    <header className="q-header">
      <div className="q-wide">
        <Logo />
        <Navigation />
        <HeaderSearch />
      </div>
    </header>
  );
}
