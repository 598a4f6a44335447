import SummaryView from '@plone/volto-original/components/theme/View/SummaryView';

export default function TideTable(props) {
  if (props.content.id !== 'slack-water') return <SummaryView {...props} />;
  return <h1>Tides at {props.content.items.map(({ title }) => title).join(' and ')}</h1>;
}
