import Edit from '@plone/volto-original/components/manage/Blocks/Maps/Edit';

export default function ChartEdit(props) {
  return props.data.chart ? <p>Editing a sea chart</p> : <Edit {...props} />;
}
