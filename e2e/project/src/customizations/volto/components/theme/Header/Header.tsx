import { Logo, Navigation } from '@plone/volto/components';
import Header from '@plone/volto-original/components/theme/Header/Header';

export default function SiteHeader({ pathname }: { pathname: string }) {
  if (pathname !== '/slack-water') return <Header pathname={pathname} />;
  return (
    <header className="q-wide">
      <Logo />
      <Navigation pathname={pathname} />
      <p>High water is at noon.</p>
    </header>
  );
}
