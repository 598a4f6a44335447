import type { BlockViewProps } from 'quoin-cms';
import { problemText, withBlockDataSource, withFileData } from 'quoin-datatable/hocs';
import type { FileDataProps } from 'quoin-datatable/hocs';
import { useIntl } from 'react-intl';

function Summary({ file_data, file_error }: FileDataProps) {
  const intl = useIntl();
  if (file_error) return <p role="alert">{problemText(intl, file_error)}</p>;
  return (
    <p>{file_data && `${file_data.data.length} rows of ${file_data.meta.fields.join(', ')}`}</p>
  );
}

export const View = withFileData(({ data }: BlockViewProps) => data.file_path)(Summary);
export const Edit = withBlockDataSource()(View);
