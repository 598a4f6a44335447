import { useState } from 'react';
import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import type { ItemSummary } from '../../registry/types/content';
import type { WidgetProps } from '../../registry/types/schema';
import { FormFieldWrapper } from '../form/FormFieldWrapper';
import { ReadOnlyWidget } from '../object/ReadOnlyWidget';
import { Chips } from '../parts/Chips';
import { AddressInput } from './AddressInput';
import { BrowseButton } from './BrowseButton';
import { keepAttributes, linkPath, readLinks } from './links';

const messages = defineMessages({
  full: { id: 'field.maxItems', defaultMessage: 'Choose at most {limit}.' },
});

interface Limits {
  selectableTypes?: string[];
  maximumSelectionSize?: number;
}

interface ObjectBrowserWidgetProps extends WidgetProps, Limits {
  allowExternals?: boolean;
  selectedItemAttrs?: string[];
  initialPath?: string;
  /** `single` stores one item rather than a list. */
  return?: string;
}

export function ObjectBrowserWidget(props: ObjectBrowserWidgetProps): ReactElement {
  const { id, selectedItemAttrs, onChange } = props;
  const intl = useIntl();
  const [refusal, setRefusal] = useState<string>();
  const links = readLinks(props.value);
  if (!links) return <ReadOnlyWidget {...props} />;

  const limits: Limits = { ...(props.widgetOptions?.pattern_options as Limits), ...props };
  const limit = limits.maximumSelectionSize ?? 0;
  const isSingle = props.return === 'single' || props.factory === 'Relation Choice';
  const isLink = isSingle || limit === 1 || props.mode === 'link';
  const mode = props.mode === 'image' ? 'image' : isLink ? 'link' : 'multiple';
  const paths = links.map(linkPath);

  const store = (next: ItemSummary[]): void => {
    setRefusal(undefined);
    onChange(id, isSingle ? (next[0] ?? null) : next);
  };
  const remove = (index: number): void => store(links.filter((_, other) => other !== index));
  const add = (link: ItemSummary): void => {
    if (mode !== 'multiple') store([link]);
    else if (limit > 0 && links.length >= limit)
      setRefusal(intl.formatMessage(messages.full, { limit }));
    else if (!paths.includes(link['@id'])) store([...links, link]);
  };
  const pick = (path: string, item: ItemSummary): void => {
    if (mode === 'multiple' && paths.includes(path)) remove(paths.indexOf(path));
    else add(keepAttributes(item, selectedItemAttrs));
  };
  const describe = (path: string, item: ItemSummary): void => {
    const found = { ...keepAttributes(item, selectedItemAttrs), '@id': path };
    if (paths.includes(path)) store(links.map((link) => (linkPath(link) === path ? found : link)));
  };

  return (
    <FormFieldWrapper {...props} error={refusal ? [refusal] : props.error}>
      <div className="q-control-row">
        {props.allowExternals && (
          <AddressInput field={props} onEnter={add} onFound={describe} onRefusal={setRefusal} />
        )}
        <BrowseButton
          field={props}
          chosen={paths}
          options={{
            mode,
            currentPath: props.initialPath,
            selectableTypes: limits.selectableTypes,
            onSelectItem: pick,
          }}
        />
      </div>
      <Chips
        labels={links.map((link) => link.title || linkPath(link))}
        isDisabled={props.isDisabled}
        onRemove={remove}
      />
    </FormFieldWrapper>
  );
}
