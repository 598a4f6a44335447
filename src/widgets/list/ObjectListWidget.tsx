import { reorder } from '@atlaskit/pragmatic-drag-and-drop/utils/reorder';
import plus from 'lucide-static/icons/plus.svg';
import { useRef, useState } from 'react';
import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { Button } from 'semantic-ui-react';
import { applySchemaDefaults } from '../../document/defaults';
import { isRecord } from '../../document/guards';
import { newId } from '../../document/newId';
import { Icon } from '../../site/Icon';
import { FormFieldWrapper } from '../form/FormFieldWrapper';
import { ObjectWidget } from '../object/ObjectWidget';
import { ReadOnlyWidget } from '../object/ReadOnlyWidget';
import { ListItem } from './ListItem';
import { itemSchema, itemTitle, withIds } from './listItems';
import type { Item, ObjectListWidgetProps } from './listItems';
import { itemTypes, typeFieldOf, withType } from './typedItems';
import '../parts/parts.css';
import './list.css';

const messages = defineMessages({
  item: { id: 'Item', defaultMessage: 'Item' },
  add: { id: 'Add {name}', defaultMessage: 'Add {name}' },
  moved: { id: 'list.moved', defaultMessage: 'Moved to position {position} of {count}.' },
});

export function ObjectListWidget(props: ObjectListWidgetProps): ReactElement {
  const { id, block, formData, defaultData = {}, maxItems = Infinity, isDisabled } = props;
  const intl = useIntl();
  const spareIds = useRef<string[]>([]);
  const footer = useRef<HTMLDivElement>(null);
  const [open, setOpen] = useState<{ id: string; isNew?: boolean }>();
  const [news, setNews] = useState('');
  const entries: unknown = props.value || [];
  const [firstType] = itemTypes(props);
  const typeField = typeFieldOf(props);
  if (!(props.schema || firstType) || !Array.isArray(entries) || !entries.every(isRecord)) {
    return <ReadOnlyWidget {...props} />;
  }

  const items = withIds(entries, spareIds.current);
  const blank = itemSchema(props, defaultData, intl);
  const kind = (props.schema && blank.title) || intl.formatMessage(messages.item);
  const isFull = items.length >= maxItems;
  const store = (next: unknown[]): void => props.onChange(id, next);

  function add(): void {
    if (isFull) return;
    const data = { ...(firstType && { [typeField]: firstType }), ...defaultData, '@id': newId() };
    store([...items, applySchemaDefaults({ data, schema: blank, intl })]);
    setOpen({ id: data['@id'], isNew: true });
  }

  function change(item: Item, next: Item): void {
    const type = next[typeField];
    const isRetyped = firstType && typeof type === 'string' && type !== item[typeField];
    const changed = isRetyped ? withType(props, item, type, intl) : next;
    store(items.map((old) => (old === item ? changed : old)));
  }

  function move(startIndex: number, finishIndex: number): void {
    store(reorder({ list: items, startIndex, finishIndex }));
    setNews(intl.formatMessage(messages.moved, { position: finishIndex + 1, count: items.length }));
  }

  function remove(index: number): void {
    footer.current?.querySelector('button')?.focus();
    store(items.filter((_, other) => other !== index));
  }

  return (
    <FormFieldWrapper {...props}>
      <ol className="q-list-items" hidden={items.length === 0}>
        {items.map((item, index) => {
          const schema = itemSchema(props, item, intl);
          const isOpen = open?.id === item['@id'];
          return (
            <ListItem
              key={item['@id']}
              name={itemTitle(schema, item) ?? `${kind} ${intl.formatNumber(index + 1)}`}
              isLast={index === items.length - 1}
              {...{ index, isOpen, isDisabled }}
              onToggle={() => setOpen(isOpen ? undefined : { id: item['@id'] })}
              onMove={move}
              onRemove={() => remove(index)}
            >
              <ObjectWidget
                id={`${id}-${index}`}
                value={item}
                itemIndex={index}
                focus={open?.isNew}
                {...{ schema, block, formData, isDisabled }}
                onChange={(_, next) => change(item, next as Item)}
              />
            </ListItem>
          );
        })}
      </ol>
      <div ref={footer}>
        <Button
          type="button"
          className="q-browse-button"
          aria-disabled={isFull}
          disabled={isDisabled}
          onClick={add}
        >
          <Icon name={plus} />
          {typeof blank.addMessage === 'string'
            ? blank.addMessage
            : intl.formatMessage(messages.add, { name: kind })}
        </Button>
      </div>
      <span className="q-visually-hidden" aria-live="polite">
        {news}
      </span>
    </FormFieldWrapper>
  );
}
