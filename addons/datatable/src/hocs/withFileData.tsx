import { useMemo } from 'react';
import type { ComponentType, ReactElement } from 'react';
import { filePath } from '../file/filePath';
import type { FileProblem } from '../file/problemText';
import { useFile } from '../file/useFile';
import { TABLE_LIMITS } from '../parse/limits';
import type { FilePage, FilePageRequest } from '../server/protocol';

export interface FileDataProps {
  /** Absent until it has loaded. `truncated` says that more rows match than `data` holds. */
  file_data?: {
    data: Array<Record<string, string>>;
    meta: { fields: string[]; total: number; truncated: boolean };
  };
  /** The same rows, with the columns' types and the numbers and dates that the cells stand for. */
  file_page?: FilePage;
  file_error?: FileProblem;
}

function byName({ columns, rows, total }: FilePage): FileDataProps['file_data'] {
  const fields = columns.map(({ name }) => name);
  return {
    data: rows.map((cells) =>
      Object.fromEntries(fields.map((name, at) => [name, cells[at] ?? ''])),
    ),
    meta: { fields, total, truncated: total > rows.length },
  };
}

/** Fetches a file's rows in the browser. `getFilePath` gives a link list, a link or a path. */
export function withFileData<Props extends object>(
  getFilePath: (props: Props) => unknown,
  getQuery?: (props: Props) => Omit<FilePageRequest, 'file'>,
): (Component: ComponentType<Props & FileDataProps>) => ComponentType<Props> {
  return (Component) =>
    function WithFileData(props: Props): ReactElement {
      const file = filePath(getFilePath(props));
      const { reply } = useFile(
        file ? { pageSize: TABLE_LIMITS.pageSize, ...getQuery?.(props), file } : undefined,
      );
      const page = reply?.error ? undefined : reply;
      const data = useMemo(() => page && byName(page), [page]);
      return <Component {...props} file_data={data} file_page={page} file_error={reply?.error} />;
    };
}
