import { badConnector, refusedRequest } from './ConnectorError';
import { filtersOn } from './filters';
import { NO_DATA, pageOfRows } from './pageOfRows';
import type { ConnectorData } from './protocol';
import type { DataRequest } from './readRequest';
import { cachedRows } from './sources/cachedRows';
import { sourceAt } from './sources/sourceAt';
import { readSelect } from './sql/readSelect';
import type { Grammar } from './sql/tokens';
import type { Query } from './sql/writeStatement';

type Fields = Record<string, unknown>;

const textOf = (value: unknown): string => (typeof value === 'string' ? value.trim() : '');
const linesOf = (value: unknown): string[] => [value].flat().map(textOf).filter(Boolean);

/** The request only chooses among the author's texts. */
function versionedSql(fields: Fields, asked: unknown): string {
  const sql = textOf(fields.sql_query);
  if (!sql.includes('DB_VERSION')) return sql;
  const listed = linesOf(fields.db_versions);
  const versions = listed.length > 0 ? listed : ['latest'];
  // Clients send "latest" when nobody has chosen.
  const fallback = asked === undefined || asked === 'latest' ? versions[0] : undefined;
  const version = versions.find((each) => each === asked) ?? fallback;
  if (!version) throw refusedRequest('"db_version" is not a version that this connector offers.');
  return sql.replaceAll('DB_VERSION', () => version);
}

/** From `name` or `table*name` to the name and the parts of the column's full name. */
function parameterOf(entry: string): [name: string, path: string[]] {
  const star = entry.indexOf('*');
  const name = entry.slice(star + 1).trim();
  const table = entry.slice(0, Math.max(star, 0)).match(/[^."[\]]+/g) ?? [];
  return [name, [...table.map((part) => part.trim()), name]];
}

/** The query for the source, and the required parameters that it lacks. */
export function planQuery(
  fields: Fields,
  grammar: Grammar,
  { filters, version }: DataRequest,
): { query: Query; missing: string[] } {
  const select = readSelect(versionedSql(fields, version), grammar);
  const collation = textOf(fields.collate);
  if (!/^[\w.@-]*$/.test(collation)) throw badConnector('The collation must be a single name.');
  const required = linesOf(fields.required_parameters).map(parameterOf);
  const paths = new Map([...required, ...linesOf(fields.parameters).map(parameterOf)]);
  const conditions = filtersOn([...paths.keys()], filters).map((filter) => ({
    ...filter,
    path: (select.isCompound ? undefined : paths.get(filter.column)) ?? [filter.column],
  }));
  const missing = required
    .map(([name]) => name)
    .filter((name) => !conditions.some(({ column }) => column === name));
  return { query: { select, conditions, collation }, missing };
}

export async function connectorData(fields: Fields, request: DataRequest): Promise<ConnectorData> {
  const source = sourceAt(textOf(fields.endpoint_url));
  const { query, missing } = planQuery(fields, source.grammar, request);
  const metadata = { readme: textOf(fields.readme) || undefined };
  if (missing.length > 0) return { ...NO_DATA, metadata, missing };

  // A result's column may have a parameter's name and another meaning, as in `SUM(n) AS n`.
  const pushed = new Set(query.conditions.map(({ column }) => column));
  const filters = request.filters.filter(({ column }) => !pushed.has(column));
  const rows = await cachedRows(source, query);
  return { ...(await pageOfRows(rows, { ...request, filters })), metadata };
}
