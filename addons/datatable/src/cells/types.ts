import type { Schema } from 'quoin-cms';
import type { ComponentType } from 'react';
import type { IntlShape, MessageDescriptor } from 'react-intl';
import type { StoredColumn } from '../block/types';

export interface CellProps {
  /** The cell as it is in the file. */
  value: string;
  /** What the cell says, if its column holds numbers. `12,5 %` is 12.5. */
  number?: number;
  /** In milliseconds, if its column holds dates. Show it in UTC. */
  date?: number;
  /** `%` or a currency sign that the column's numbers carry. */
  unit?: string;
  hasTime?: boolean;
  /** The column's settings, with those that the renderer added. */
  column: StoredColumn;
  /** The row's cells by column name: those that are shown, and those that a renderer `needs`. */
  row: Record<string, string>;
}

export type BuiltIn = 'textTemplate' | 'progress' | 'number' | 'date' | 'link';

export interface CellRenderer {
  id: string;
  title: string | MessageDescriptor;
  view: ComponentType<CellProps>;
  /** Adds the renderer's settings to those of a column that uses it. */
  schemaExtender?: (schema: Schema, column: StoredColumn, intl: IntlShape) => Schema;
  /** The names of further columns that the view reads from `row`. */
  needs?: (column: StoredColumn) => unknown[];
  /** Names settings that come with the editor's code, so that visitors do not download them. */
  builtIn?: BuiltIn;
}

export type CellRenderers = Record<string, CellRenderer>;
