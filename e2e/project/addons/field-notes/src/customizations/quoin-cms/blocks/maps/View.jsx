import { MapsView } from 'quoin-original/quoin-cms/blocks/maps/View';

export default function ChartView(props) {
  return props.data.chart ? <p>Chart of {props.data.chart}</p> : <MapsView {...props} />;
}
