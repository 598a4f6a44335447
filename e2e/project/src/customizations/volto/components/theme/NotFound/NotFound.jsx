import NotFound from '@plone/volto/components/theme/NotFound/NotFound';

export default function WashedAway(props) {
  if (!props.location.pathname.startsWith('/slack-water/')) return <NotFound {...props} />;
  return <h1>Washed away ({props.error.status})</h1>;
}
