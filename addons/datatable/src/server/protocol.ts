import type { ColumnInfo, Detected, Overrides, TableProblem } from '../parse/types';
import type { TablePage, TableQuery } from '../query/types';

/** `GET <file>/@table-page?query=<the rest of the request, as JSON>` */
export const ROUTE = '/@table-page';

export interface FilePageRequest extends TableQuery {
  /** The path of the item that holds the file, as `flattenToAppURL` gives it. */
  file: string;
  overrides?: Overrides;
}

export interface FilePage extends TablePage {
  /** Also those that the request left out. */
  allColumns: ColumnInfo[];
  detected: Detected;
  /** `download` is a path on this site. */
  file: { name: string; size: number; download: string };
}

export type FilePageReply = (FilePage & { error?: undefined }) | { error: TableProblem };
