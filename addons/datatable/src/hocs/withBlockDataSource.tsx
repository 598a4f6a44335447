import loadable from '@loadable/component';
import type { BlockConfig } from 'quoin-cms';
import type { BlockEditProps } from 'quoin-cms/editor';
import type { ComponentType, ReactElement } from 'react';
import type { MessageDescriptor } from 'react-intl';
import { filePath } from '../file/filePath';

const FilePicker = loadable(
  () => import(/* webpackChunkName: "datatable-edit" */ '../edit/FilePicker'),
);

interface Options<Props> {
  /** These two are the block's own unless given. */
  icon?: BlockConfig['icon'];
  title?: string | MessageDescriptor;
  /** Where the file is stored, as a link list. `file_path` unless given. */
  field?: string;
  getFilePath?: (props: Props) => unknown;
}

/** Until the block has a file, the editor is asked for one in place of the edit component. */
export function withBlockDataSource<Props extends BlockEditProps>(
  options: Options<Props> = {},
): (Edit: ComponentType<Props>) => ComponentType<Props> {
  const { icon, title, field = 'file_path', getFilePath = ({ data }) => data[field] } = options;
  return (Edit) =>
    function WithBlockDataSource(props: Props): ReactElement {
      if (filePath(getFilePath(props))) return <Edit {...props} />;
      return <FilePicker of={props} {...{ icon, title, field }} />;
    };
}
