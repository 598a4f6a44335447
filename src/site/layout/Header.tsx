import type { ReactElement } from 'react';
import { HeaderSearch } from './HeaderSearch';
import type { LayoutPartProps } from './LayoutPartProps';
import { Logo } from './Logo';
import { Navigation } from './Navigation';

export function Header({ pathname }: LayoutPartProps): ReactElement {
  return (
    <header className="q-header">
      <div className="q-wide">
        <Logo />
        <Navigation pathname={pathname} />
        <HeaderSearch pathname={pathname} />
      </div>
    </header>
  );
}
