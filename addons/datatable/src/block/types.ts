import type { BlockConfig } from 'quoin-cms';
import type { FileProblem } from '../file/problemText';
import type { Filter } from '../query/types';
import type { FilePage } from '../server/protocol';
import type { TableState } from '../table/tableState';

export interface StoredColumn {
  /** Its name in the file. */
  column: string;
  title?: string;
  textAlign?: string;
  renderer?: string;
  [setting: string]: unknown;
}

export type LoaderContext = Parameters<NonNullable<BlockConfig['loader']>>[0];

/** Narrows a table from outside, such as by a filter block. `file` is the path of its file. */
export type FilterSource = (
  context: LoaderContext & { file: string },
) => Filter[] | Promise<Filter[]>;

/** A page without what only the editor needs. */
export type ShownPage = Omit<FilePage, 'detected' | 'allColumns'>;

export type LoadedTable =
  | { error: FileProblem }
  | {
      page: ShownPage;
      /** The start of its parameters' names, and its id in the document. */
      key: string;
      state: TableState;
      /** From 1, where the page has several tables. */
      position?: number;
    };
