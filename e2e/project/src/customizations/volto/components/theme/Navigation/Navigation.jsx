import { Navigation } from '@plone/volto-original/components';

// These shadows show only below /tides, since all browser tests share this project.
export default function TideNavigation(props) {
  if (props.pathname !== '/tides') return <Navigation {...props} />;
  return <nav aria-label="Tides">Ebb and flood</nav>;
}
