import cx from 'classnames';
import { config } from 'quoin-cms';
import type { BlockVariation, SchemaEnhancer } from 'quoin-cms';
import { Table } from 'quoin-datatable/table';
import type { TableColumn } from 'quoin-datatable/table';
import type { ComponentType, ReactElement, ReactNode } from 'react';
import { messages } from '../parts/messages';
import type { ProviderData } from '../provider/types';
import { fieldsOf, own, textOf } from '../stored';
import type { Fields } from '../stored';
import './table.css';

export interface TemplateProps {
  /** The block. */
  data: Fields;
  label: string;
  columns: TableColumn[];
  /** The cells of this page, drawn as the block's `columns` say. */
  rows: ReactNode[][];
  provider_data: ProviderData['results'];
}

export interface TableTemplate {
  title: BlockVariation['title'];
  view: ComponentType<TemplateProps>;
  schemaEnhancer?: SchemaEnhancer;
}

function PlainTable({ data, label, columns, rows }: TemplateProps): ReactElement {
  return (
    <Table
      {...{ label, columns, rows }}
      className={cx(Boolean(data.underline) && 'q-connected-underline')}
      hideHeader={!data.show_header}
      celled={Boolean(data.celled)}
      striped={Boolean(data.striped)}
      compact={Boolean(data.compact_table)}
      // Despite its name, the stored flag takes the borders away.
      basic={Boolean(data.bordered)}
    />
  );
}

function Cards({ label, columns, rows }: TemplateProps): ReactElement {
  return (
    <ul className="q-connected-cards" aria-label={label}>
      {rows.map(([first, ...cells], row) => (
        <li key={row}>
          <div>{first}</div>
          <dl>
            {cells.map((cell, index) => (
              <div key={index}>
                <dt>{columns[index + 1]?.title}</dt>
                <dd>{cell}</dd>
              </div>
            ))}
          </dl>
        </li>
      ))}
    </ul>
  );
}

const plain: TableTemplate = { title: messages.plainTemplate, view: PlainTable };

export const tableTemplates = (): Record<string, TableTemplate> => ({
  default: plain,
  cards: { title: messages.cardsTemplate, view: Cards },
  ...fieldsOf(config.blocks.blocksConfig.simpleDataConnectedTable?.templates),
});

export const templateOf = ({ template }: Fields): TableTemplate =>
  own(tableTemplates(), textOf(template)) ?? tableTemplates().default ?? plain;
