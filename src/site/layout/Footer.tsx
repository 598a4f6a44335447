import type { ReactElement } from 'react';
import { LanguageChooser } from '../i18n/LanguageChooser';
import { useSiteTitle } from '../useSiteTitle';
import { Anontools } from './Anontools';

export function Footer(): ReactElement {
  return (
    <footer className="q-footer">
      <div className="q-wide">
        <span className="q-footer-title">{useSiteTitle()}</span>
        <Anontools />
        <LanguageChooser />
      </div>
    </footer>
  );
}
