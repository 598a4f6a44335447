import cx from 'classnames';
import { BlockDataForm, SidebarPortal } from 'quoin-cms/editor';
import type { BlockEditProps } from 'quoin-cms/editor';
import type { ReactElement } from 'react';
import { Button } from 'semantic-ui-react';
import { v4 as uuid } from 'uuid';
import { Footer } from '../block/Footer';
import { messages as shown } from '../block/messages';
import { Problem } from '../block/Problem';
import { OVERRIDES, renderersOf, requestFor, textOf } from '../block/readBlock';
import { Rows } from '../block/Rows';
import { filePath } from '../file/filePath';
import { useFile } from '../file/useFile';
import { withBlockDataSource } from '../hocs/withBlockDataSource';
import { Findings } from './Findings';
import { messages } from './messages';
import { tableSchema } from './schema';
import '../block/block.css';
import './edit.css';

const DETECT_ALL = Object.fromEntries(OVERRIDES.map((name) => [name, undefined]));

function Edit(props: BlockEditProps): ReactElement {
  const { block, data, intl, selected, blocksConfig, navRoot, contentType, onChangeBlock } = props;
  const renderers = renderersOf(blocksConfig[data['@type']]);
  const request = requestFor(data, renderers);
  const { reply, isLoading, retry } = useFile(request);
  const page = reply?.error ? undefined : reply;
  const title = textOf(data.title);
  const hasList = Array.isArray(data.columns) && data.columns.length > 0;

  function change(name: string, value: unknown): void {
    // What was right for one file would garble another.
    const isOtherFile = name === 'file_path' && filePath(value) !== request?.file;
    onChangeBlock(block, { ...data, ...(isOtherFile && DETECT_ALL), [name]: value });
  }

  function listAll(): void {
    const columns = page?.allColumns.map(({ name }) => ({ '@id': uuid(), column: name }));
    change('columns', columns);
    // The button goes away.
    props.blockNode.current?.focus();
  }

  return (
    <div className={cx('block dataTable q-datatable', props.className)} style={props.style}>
      <div className="q-datatable-head">{title && <h2>{title}</h2>}</div>
      {!reply && <p className="q-notice">{intl.formatMessage(shown.loading)}</p>}
      {reply?.error && (
        <Problem problem={reply.error}>
          {reply.error.code === 'unavailable' && (
            <Button type="button" size="small" loading={isLoading} onClick={retry}>
              {intl.formatMessage(messages.retry)}
            </Button>
          )}
        </Problem>
      )}
      {page && (
        <>
          <Rows
            {...{ data, page, renderers }}
            label={title || page.file.name}
            empty={intl.formatMessage(shown.noRows)}
            busy={isLoading}
          />
          <Footer page={page} hideDownload={Boolean(data.hide_download)} />
          <Findings {...{ data, page, selected }} />
          {selected && !hasList && (
            <Button type="button" size="small" onClick={listAll}>
              {intl.formatMessage(messages.listAll)}
            </Button>
          )}
        </>
      )}
      {selected && (
        <SidebarPortal selected>
          <BlockDataForm
            {...{ block, blocksConfig, navRoot, contentType, onChangeBlock }}
            title={intl.formatMessage(messages.block)}
            schema={tableSchema(intl, data, renderers, reply)}
            formData={data}
            onChangeField={change}
          />
        </SidebarPortal>
      )}
    </div>
  );
}

export default withBlockDataSource()(Edit);
