import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import type { MessageDescriptor } from 'react-intl';
import { isRecord } from '../../document/guards';
import { isDescending } from '../../document/querystring/requestBody';
import type { Querystring } from '../../document/querystring/types';
import { config } from '../../registry/config';
import type { WidgetProps } from '../../registry/types/schema';
import { CheckboxWidget } from '../choice/CheckboxWidget';
import { FormFieldWrapper } from '../form/FormFieldWrapper';
import { DefaultWidget } from '../text/DefaultWidget';
import { CountWidget } from './CountWidget';
import { messages } from './messages';
import { QuerySortOnWidget } from './QuerySortOnWidget';
import { QueryWidget } from './QueryWidget';

/** A whole query: criteria, order and batching. */
export function QuerystringWidget(props: WidgetProps): ReactElement {
  const { id, block, isDisabled, onChange } = props;
  const intl = useIntl();
  const given = props.value || {};
  // Every field named `query` arrives here, a Collection's list of criteria among them.
  const isList = props.type === 'array' || props.widget === 'query';
  if (isList || (Array.isArray(given) && props.widget !== 'querystring')) {
    return <QueryWidget {...props} />;
  }
  if (!isRecord(given) && !Array.isArray(given)) return <DefaultWidget {...props} />;

  const value: Querystring = Array.isArray(given) ? { query: given } : given;
  const change = (changes: Querystring): void => onChange(id, { ...value, ...changes });
  const field = (name: string, title: MessageDescriptor): WidgetProps => ({
    id: `${id}-${name}`,
    title: intl.formatMessage(title),
    value: value[name] ?? undefined,
    block,
    isDisabled,
    onChange: (_, next) => change({ [name]: next }),
  });

  return (
    <FormFieldWrapper {...props} columns={1} className="q-object">
      <QueryWidget {...field('query', messages.criteria)} />
      {/* New queries have a depth in each path instead. */}
      {'depth' in value && <CountWidget {...field('depth', messages.depth)} />}
      <QuerySortOnWidget {...field('sort_on', messages.sortOn)} />
      <CheckboxWidget
        {...field('sort_order', messages.reversed)}
        value={isDescending(value)}
        onChange={(_, isOn) =>
          change({ sort_order: isOn ? 'descending' : 'ascending', sort_order_boolean: !!isOn })
        }
      />
      <div className="q-query-numbers">
        <CountWidget {...field('limit', messages.limit)} />
        <CountWidget {...field('offset', messages.offset)} placeholder="0" />
        <CountWidget
          {...field('b_size', messages.size)}

          minimum={1}
          placeholder={String(config.settings.defaultPageSize)}
        />
      </div>
    </FormFieldWrapper>
  );
}
