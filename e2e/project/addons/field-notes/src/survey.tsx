import { defineBlock } from 'quoin-cms';
import { Progress, useDialogs, useToasts } from 'quoin-cms/editor';

const winds = [
  ['n', 'North'],
  ['e', 'East'],
  ['s', 'South'],
] as const;
const species = { '@id': '/@vocabularies/plone.app.vocabularies.Keywords' };

function withDepth(schema, stop) {
  if (!stop.wet) return schema;
  schema.fieldsets[0].fields.push('depth');
  schema.properties.depth = { title: 'Depth', type: 'number', minimum: 0 };
  return schema;
}

/** Has every widget. */
export const survey = defineBlock({
  id: 'survey',
  title: 'Survey',
  schema: {
    properties: {
      place: { title: 'Place' },
      remarks: { title: 'Remarks', widget: 'textarea' },
      count: { title: 'Count', type: 'integer' },
      code: { title: 'Gate code', widget: 'password' },
      mail: { title: 'Mail', widget: 'email' },
      site: { title: 'Web site', widget: 'url' },
      id: { title: 'Reference' },
      wind: { title: 'Wind', choices: winds },
      gusts: { title: 'Gusts', widget: 'checkbox_group', choices: winds },
      facing: { title: 'Facing', widget: 'radio_group', choices: winds },
      tags: { title: 'Labels', widget: 'token' },
      rarest: { title: 'Rarest', vocabulary: species },
      seen: { title: 'Seen', vocabulary: species, isMulti: true },
      checked: { title: 'Checked', type: 'boolean' },
      open: { title: 'Open to all', widget: 'toggle' },
      day: { title: 'Day', widget: 'date' },
      hour: { title: 'Hour', widget: 'time' },
      moment: { title: 'Moment', widget: 'datetime' },
      align: { title: 'Alignment', widget: 'align' },
      textAlign: { title: 'Text alignment', widget: 'text_align' },
      size: { title: 'Size', widget: 'size' },
      columns: { title: 'Columns', widget: 'buttons', actions: ['one', 'two'] },
      tint: {
        title: 'Tint',
        widget: 'color_picker',
        colors: [
          { name: 'teal', label: 'Teal' },
          { name: 'sand', label: 'Sand', style: { '--background-color': '#e8d9b5' } },
        ],
      },
      ink: { title: 'Ink', widget: 'color_picker' },
      log: { title: 'Log', widget: 'file' },
      photo: { title: 'Photo', widget: 'image' },
      sources: { title: 'Sources', widget: 'object_browser' },
      report: { title: 'Report', widget: 'richtext' },
      summary: { title: 'Digest', widget: 'slate' },
      boat: {
        title: 'Boat',
        widget: 'object',
        schema: { properties: { hull: { title: 'Hull' } } },
      },
      stops: {
        title: 'Stops',
        widget: 'object_list',
        schemaExtender: withDepth,
        schema: {
          title: 'Stop',
          properties: {
            name: { title: 'Name' },
            wet: { title: 'Wet', type: 'boolean', default: false },
          },
        },
      },
    },
  },
  view: ({ data }) => <p>Survey of {data.place ?? 'nowhere'}</p>,
});

function Tally() {
  const { alert, confirm, prompt, dialogs } = useDialogs();
  const { showToast } = useToasts();

  async function ask() {
    const name = await prompt({ title: 'Rename', label: 'Name', defaultValue: 'Gull' });
    if (name === null) await alert({ title: 'Nothing changed' });
    else if (await confirm({ title: `Call it ${name}?` })) showToast({ message: `Now ${name}` });
  }

  return (
    <div className="q-page">
      <h1>Tally</h1>
      <button onClick={ask}>Rename</button>
      <Progress label="Counted" value={3} total={12} progress="ratio" />
      <Progress label="Sent" percent={40} progress="percent" />
      <Progress label="Checked" success progress="percent" />
      <Progress label="Filed" percent={70} error progress="percent" />
      <Progress label="Waiting" />
      {dialogs}
    </div>
  );
}

export const tallyRoute = { path: '/tally', component: Tally };
