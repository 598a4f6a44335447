import type { ReactElement } from 'react';
import { Logo } from './Logo';
import { Navigation } from './Navigation';

export function Header(): ReactElement {
  return (
    <header className="q-header">
      <div className="q-wide">
        <Logo />
        <Navigation />
      </div>
    </header>
  );
}
