import type { BlockViewProps } from 'quoin-cms';
import { Table } from 'quoin-datatable/table';
import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import type { CrossTable } from '../parts/crossTable';
import { fillTemplate, numberFormat } from '../parts/formats';
import { Frame } from '../parts/Frame';
import { messages } from '../parts/messages';
import { Missing } from '../parts/Missing';
import { useDigest } from '../provider/digest';
import { fieldsOf, own, textOf } from '../stored';
import type { Fields } from '../stored';
import { dottedDigest, dotValue } from './dots';
import './dotted.css';

const COLOUR = /^(#[\da-f]{3,8}|[a-z]+|(rgb|hsl)a?\([\d\s.,%/]+\))$/i;

function Dots({ block, table }: { block: Fields; table: CrossTable }): ReactElement {
  const intl = useIntl();
  const format = numberFormat(block.specifier, intl.locale);
  const show = (value: number): string => fillTemplate(block.text_template, format(value));
  const each = dotValue(table.series, block.max_dot_count);
  const rows = table.labels.map((label, row) => {
    const color = COLOUR.exec(textOf(own(fieldsOf(block.row_colors), label)))?.[0];
    const cells = table.series.map(({ values }, column) => {
      const value = values[row] ?? null;
      if (value === null) return <Missing key={column} />;
      return (
        <div key={column}>
          {show(value)}
          <span className="q-dots" style={{ color }} aria-hidden>
            {Array.from({ length: Math.floor(value / each) }, (_, dot) => (
              <span key={dot} />
            ))}
          </span>
        </div>
      );
    });
    return [label, ...cells];
  });
  const titles = [textOf(block.row_data), ...table.series.map(({ name }) => name)];
  return (
    <>
      <Table
        label={textOf(block.title) || textOf(block.size_data)}
        columns={titles.map((title) => ({ title }))}
        rows={rows}
        rowHeaders
      />
      <p className="q-connected-small">
        {intl.formatMessage(messages.oneDot, { value: show(each) })}
      </p>
    </>
  );
}

export function DottedView(props: BlockViewProps): ReactElement {
  const { state, summary } = useDigest(dottedDigest, props);
  return (
    <Frame block={props} className="q-dotted" state={state} problem={summary?.problem}>
      {summary?.table && <Dots block={props.data} table={summary.table} />}
    </Frame>
  );
}
