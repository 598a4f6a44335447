import loadable from '@loadable/component';
import { defineMessages } from 'react-intl';
import type { BuiltIn, CellProps, CellRenderer, CellRenderers } from './types';

const titles = defineMessages({
  textTemplate: { id: 'Text', defaultMessage: 'Text' },
  progress: { id: 'Progress', defaultMessage: 'Progress' },
  number: { id: 'Number', defaultMessage: 'Number' },
  date: { id: 'Date', defaultMessage: 'Date' },
  link: { id: 'Link', defaultMessage: 'Link' },
});

const Cell = loadable(() => import(/* webpackChunkName: "datatable" */ './BuiltInCell'));

const renderer = (id: BuiltIn): CellRenderer => ({
  id,
  title: titles[id],
  view: Object.assign((props: CellProps) => <Cell {...props} kind={id} />, { load: Cell.load }),
  builtIn: id,
});

export const builtInRenderers = (): CellRenderers => ({
  textTemplate: renderer('textTemplate'),
  progress: renderer('progress'),
  number: renderer('number'),
  date: renderer('date'),
  link: { ...renderer('link'), needs: (column) => [column.linkColumn] },
});
