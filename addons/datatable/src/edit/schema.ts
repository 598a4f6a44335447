import type { BlockData, Schema } from 'quoin-cms';
import type { IntlShape } from 'react-intl';
import { PAGE_SIZE } from '../block/readBlock';
import type { CellRenderers } from '../cells/types';
import type { FileReply } from '../file/loadFile';
import { LOOKS } from '../table/Table';
import { columnsField } from './columnsField';
import { fileField, schemaOf } from './fields';
import type { Fields } from './fields';
import { messages } from './messages';
import { readingFields } from './readingFields';

export function tableSchema(
  intl: IntlShape,
  data: BlockData,
  renderers: CellRenderers,
  reply?: FileReply,
): Schema {
  const t = intl.formatMessage;
  const names = reply?.error ? undefined : reply?.allColumns.map(({ name }) => name);
  const main: Fields = {
    file_path: fileField(intl),
    title: { title: t(messages.title) },
    columns: columnsField(intl, names, renderers),
    page_size: {
      title: t(messages.pageSize),
      type: 'integer',
      minimum: 1,
      maximum: PAGE_SIZE.maximum,
      placeholder: String(PAGE_SIZE.default),
    },
  };
  const look: Fields = {
    ...Object.fromEntries(LOOKS.map((id) => [id, { title: t(messages[id]), type: 'boolean' }])),
    hide_filter: { title: t(messages.hideFilter), type: 'boolean' },
    hide_download: { title: t(messages.hideDownload), type: 'boolean' },
  };
  return schemaOf([
    { id: 'default', title: t(messages.default), fields: main },
    { id: 'look', title: t(messages.look), fields: look },
    { id: 'reading', title: t(messages.reading), fields: readingFields(intl, data, reply) },
  ]);
}
