import folder from 'lucide-static/icons/folder-search.svg';
import { Icon } from 'quoin-cms';
import type { BlockConfig, ItemSummary } from 'quoin-cms';
import { InlineForm, SidebarPortal, UploadButton } from 'quoin-cms/editor';
import type { BlockEditProps } from 'quoin-cms/editor';
import type { ReactElement } from 'react';
import type { MessageDescriptor } from 'react-intl';
import { Button } from 'semantic-ui-react';
import { fileField, schemaOf, translate } from './fields';
import { messages } from './messages';
import './edit.css';

interface Props {
  of: BlockEditProps;
  field: string;
  icon?: BlockConfig['icon'];
  title?: string | MessageDescriptor;
}

export default function FilePicker({ of, field, ...given }: Props): ReactElement {
  const { block, data, intl, selected, onChangeBlock, openObjectBrowser } = of;
  const own = of.blocksConfig[data['@type']];
  const icon = given.icon ?? own?.icon;
  const title = translate(intl, given.title ?? own?.titleMessage ?? own?.title ?? '');
  const change = (name: string, value: unknown): void =>
    onChangeBlock(block, { ...data, [name]: value });
  const choose = (path: string, item: ItemSummary): void =>
    change(field, [{ '@id': path, title: item.title }]);

  return (
    <div className="q-datatable-picker">
      {icon && <Icon name={icon} size="2rem" />}
      <p>{intl.formatMessage(messages.pick)}</p>
      <div>
        <Button
          type="button"
          className="q-browse-button"
          aria-haspopup="dialog"
          onClick={() => openObjectBrowser({ selectableTypes: ['File'], onSelectItem: choose })}
        >
          <Icon name={folder} />
          {intl.formatMessage(messages.browse)}
        </Button>
        <UploadButton
          folder={of.uploadPath}
          accept=".csv,.tsv,.tab,.txt,.xlsx"
          onUploaded={(item: ItemSummary) => choose(item['@id'], item)}
        />
      </div>
      <SidebarPortal selected={selected}>
        <InlineForm
          {...{ block, title }}
          schema={schemaOf([{ id: 'default', title, fields: { [field]: fileField(intl) } }])}
          formData={data}
          onChangeField={change}
        />
      </SidebarPortal>
    </div>
  );
}
