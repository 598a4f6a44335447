import type { BlockData } from 'quoin-cms';
import { BlockDataForm, SidebarPortal } from 'quoin-cms/editor';
import type { BlockEditProps } from 'quoin-cms/editor';
import { useEffect, useState } from 'react';
import type { MouseEvent, ReactElement } from 'react';
import { useIntl } from 'react-intl';
import DataBlock from '../blocks';
import { valuesQuery } from '../filter/options';
import { useProviderData } from '../provider/useProviderData';
import { own, textOf, textsOf } from '../stored';
import { SCHEMAS } from './schemas';
import './edit.css';

const TYPING_PAUSE_MS = 300;
const MAX_COLOURS = 30;

/** What the views take an absent key for. The sidebar shows these without storing them. */
const ASSUMED = {
  has_data_query_by_provider: true,
  has_data_query_by_context: true,
  template: 'default',
  chart_type: 'bar',
  aggregate: 'sum',
  align: 'left',
};

/** The data as of the last pause, so that typing an address does not send a request for each key. */
function useSettled(data: BlockData): BlockData {
  const [settled, setSettled] = useState(data);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(data), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [data]);
  return settled;
}

/** A dot table's older `url` wins over `provider_url`. */
const providerOf = (data: BlockData): unknown =>
  (data['@type'] === 'dottedTableChart' && data.url) || data.provider_url;

function changed(data: BlockData, name: string, value: unknown): BlockData {
  const next: BlockData = { ...data, [name]: value };
  if (name === 'provider_url' && data['@type'] === 'dottedTableChart') delete next.url;
  // The stored choices were those of the old column.
  if (name === 'select_field' && data.options) next.options = null;
  return next;
}

function stopLinks(event: MouseEvent): void {
  if ((event.target as Element).closest('a')) event.preventDefault();
}

function Settings({ settled, ...props }: BlockEditProps & { settled: BlockData }): ReactElement {
  const { block, data, blocksConfig, navRoot, contentType, onChangeBlock } = props;
  const intl = useIntl();
  const provider_url = providerOf(settled);
  const sample = { provider_url, rows: { p: 1, nrOfHits: 1 } };
  const plain = useProviderData({ ...sample, unfiltered: true }).data;
  // A connector with required parameters tells its columns only with them.
  const filtered = useProviderData(plain?.missing ? { ...settled, ...sample } : {}, props).data;
  const rowColumn = textOf(settled.row_data);
  const rows = useProviderData(valuesQuery(provider_url, rowColumn)).data?.results ?? {};
  const rowNames = [...new Set(textsOf(own(rows, rowColumn)))].slice(0, MAX_COLOURS);
  const columns = (filtered ?? plain)?.columns ?? [];
  const schema = SCHEMAS[data['@type']]?.({ intl, data, columns, rowNames });
  const { title, titleMessage } = blocksConfig[data['@type']] ?? {};

  return (
    <SidebarPortal selected>
      {schema && (
        <BlockDataForm
          {...{ schema, block, blocksConfig, navRoot, contentType }}
          title={titleMessage ? intl.formatMessage(titleMessage) : title}
          formData={{ ...ASSUMED, ...data, provider_url: providerOf(data) }}
          errors={props.blocksErrors}
          onChangeField={(name, value) => onChangeBlock(block, changed(data, name, value))}
        />
      )}
    </SidebarPortal>
  );
}

export default function Edit(props: BlockEditProps): ReactElement {
  const settled = useSettled(props.data);
  return (
    <>
      {/* A link to another page or order would leave the editor. */}
      <div className="q-connected-edit" onClickCapture={stopLinks}>
        <DataBlock {...props} data={settled} isEditMode />
      </div>
      {props.selected && <Settings {...props} settled={settled} />}
    </>
  );
}
