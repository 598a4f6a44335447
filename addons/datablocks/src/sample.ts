import type { BackendDefinition } from 'quoin-cms/backend';

const FILE = '/harvest/harvest.csv';

const CSV = `Orchard,Fruit,Crates,Picked on
Hilltop,Apples,120,2025-09-22
Hilltop,Pears,60,2025-09-08
Hilltop,Plums,30,2025-08-18
Riverside,Apples,80,2025-09-29
Riverside,Pears,100,2025-09-15
Riverside,Plums,50,2025-08-25
Walled garden,Apples,40,2025-09-15
Walled garden,Pears,20,2025-09-01
Walled garden,Plums,70,2025-08-11
`;

export const samplePages: BackendDefinition['samplePages'] = [
  {
    id: 'harvest',
    title: 'Harvest',
    description: 'A filter, a chart and a table, all from one small file of invented figures.',
    files: [
      { filename: 'harvest.csv', title: 'An invented harvest', contentType: 'text/csv', text: CSV },
    ],
    body: [
      'These orchards do not exist. Choose a fruit, and the chart and the table follow.',
      {
        '@type': 'dataqueryfilter',
        provider_url: FILE,
        select_field: 'Fruit',
        title: 'Fruit',
        placeholder: 'All fruit',
      },
      {
        '@type': 'dataChart',
        provider_url: FILE,
        title: 'Crates by orchard',
        chart_type: 'bar',
        label_column: 'Orchard',
        value_columns: ['Crates'],
        series_column: 'Fruit',
      },
      { '@type': 'dataTable', file_path: [{ '@id': FILE }], striped: true },
    ],
  },
];
