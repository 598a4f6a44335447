import type { Cell, ConnectorData } from '../backend/protocol';
import { fieldsOf, isFields, own, textOf } from '../stored';
import type { Answer, ProviderData } from './types';

function numbersIn(cells: Cell[]): Array<number | null> | undefined {
  const numbers = cells.map((cell) => (textOf(cell).trim() ? Number(textOf(cell)) : null));
  const given = numbers.filter((number) => number !== null);
  return given.length > 0 && given.every(Number.isFinite) ? numbers : undefined;
}

/** Plone's add-on sends no types, and tells of a failure by an empty list in a 200 reply. */
export function readReply(reply: unknown): Answer {
  const { data } = fieldsOf(reply);
  if (!isFields(data)) return { error: { code: Array.isArray(data) ? 'noSource' : 'failed' } };
  if (!isFields(data.results) || !Object.values(data.results).every(Array.isArray))
    return { error: { code: 'failed' } };
  if (Array.isArray(data.columns) && isFields(data.values))
    return { data: data as unknown as ConnectorData };

  const results = data.results as ProviderData['results'];
  const typed = Object.entries(results).map(([name, cells]) => [name, numbersIn(cells)] as const);
  return {
    data: {
      results,
      metadata: fieldsOf(data.metadata),
      columns: typed.map(([name, numbers]) => ({ name, type: numbers ? 'number' : 'text' })),
      values: Object.fromEntries(
        typed.flatMap(([name, numbers]) => (numbers ? [[name, numbers]] : [])),
      ),
    },
  };
}

export const rowCount = ({ results }: Pick<ProviderData, 'results'>): number =>
  Object.values(results)[0]?.length ?? 0;

export const cellText = (data: ProviderData, column: string, row: number): string =>
  textOf(own(data.results, column)?.[row]);

/** A date's value is in milliseconds. */
export const cellValue = (data: ProviderData, column: string, row: number): number | null =>
  own(data.values, column)?.[row] ?? null;

export const columnNamed = (
  data: ProviderData,
  name: string,
): ProviderData['columns'][number] | undefined =>
  data.columns.find((column) => column.name === name);
