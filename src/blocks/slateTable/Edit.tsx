import { useLayoutEffect, useMemo } from 'react';
import type { ReactElement } from 'react';
import { defineMessages } from 'react-intl';
import type { BlockEditProps } from '../../editor/canvas/editProps';
import type { SchemaDefinition } from '../../registry/types/inferredData';
import { Settings } from '../parts/Settings';
import './view.css';
import './edit/edit.css';
import { newTable } from './edit/operations';
import { TableGrid } from './edit/TableGrid';
import { tableOf } from './table';

const looks = defineMessages({
  hideHeaders: { id: 'Hide the header row', defaultMessage: 'Hide the header row' },
  sortable: { id: 'Visitors can sort', defaultMessage: 'Visitors can sort' },
  fixed: { id: 'Columns of equal width', defaultMessage: 'Columns of equal width' },
  celled: { id: 'Lines between columns', defaultMessage: 'Lines between columns' },
  striped: { id: 'Striped rows', defaultMessage: 'Striped rows' },
  compact: { id: 'Compact rows', defaultMessage: 'Compact rows' },
  basic: { id: 'Plain header', defaultMessage: 'Plain header' },
  inverted: { id: 'Dark background', defaultMessage: 'Dark background' },
});

const schema: SchemaDefinition = {
  properties: Object.fromEntries(
    Object.entries(looks).map(([name, title]) => [name, { title, type: 'boolean' }]),
  ),
};

export function TableEdit(props: BlockEditProps): ReactElement {
  const { block, data, selected, inView, onChangeBlock } = props;
  const stored = tableOf(data);
  const table = useMemo(() => stored ?? newTable(), [stored]);
  useLayoutEffect(() => {
    if (selected && !stored) onChangeBlock(block, { ...data, table });
  });

  function onChangeField(name: string, value: unknown): void {
    const change = name in looks ? { table: { ...table, [name]: value } } : { [name]: value };
    onChangeBlock(block, { ...data, ...change });
  }

  return (
    <>
      <TableGrid {...{ block, table, selected, inView }} />
      <Settings
        of={props}
        schema={schema}
        formData={{ ...data, ...table }}
        onChangeField={onChangeField}
      />
    </>
  );
}
