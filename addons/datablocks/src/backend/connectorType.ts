import type { TypeDefinition } from 'quoin-cms/backend';

const properties: TypeDefinition['schema']['properties'] = {
  endpoint_url: {
    title: 'Data source',
    description: 'The address of an SQL service, or source:name for a database of this site.',
    maxLength: 2000,
  },
  sql_query: {
    title: 'SQL query',
    description: 'One SELECT statement. Whoever may view this item can read all that it gives.',
    widget: 'textarea',
    maxLength: 50_000,
  },
  parameters: {
    title: 'Parameters',
    description: 'Columns that the database filters by, as name or table*name.',
    type: 'array',
  },
  required_parameters: {
    title: 'Required parameters',
    description: 'Without a value for each of these, there are no rows.',
    type: 'array',
  },
  collate: {
    title: 'Collation',
    description: 'How the database compares the parameters with text, such as NOCASE.',
  },
  db_versions: {
    title: 'Database versions',
    description: 'What may stand for DB_VERSION in the query. The first is the default.',
    type: 'array',
  },
};

const queryFields = Object.keys(properties);

export const connectorType: TypeDefinition = {
  id: 'Connector',
  title: 'Data connector',
  inNavigation: false,
  schema: {
    properties: {
      ...properties,
      readme: { title: 'Notes on the data', widget: 'textarea' },
    },
    required: ['endpoint_url', 'sql_query'],
  },
  editorsOnly: queryFields,
  // A statement can read all that its source can.
  adminsOnly: queryFields,
};
