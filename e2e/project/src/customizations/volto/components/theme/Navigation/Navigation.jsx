import { Navigation } from '@plone/volto-original/components';

// These shadows show only below /slack-water, since all browser tests share this project.
export default function TideNavigation(props) {
  if (props.pathname !== '/slack-water') return <Navigation {...props} />;
  return <nav aria-label="Tides">Ebb and flood</nav>;
}
