import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import type { QueryIndex } from '../../document/querystring/types';
import type { WidgetProps } from '../../registry/types/schema';
import { ArrayWidget, TokenWidget } from '../choice/ArrayWidget';
import { DateWidget } from '../date/DatetimeWidget';
import { NumberWidget } from '../text/NumberWidget';
import { TextWidget } from '../text/TextWidget';
import { messages } from './messages';
import { PathValue } from './PathValue';
import { widgetOf } from './rows';
import type { Row } from './rows';

const MOST_CHECKBOXES = 20;

// Plone's own forms stored days as 2020/01/31.
const dayOf = (value: unknown): string => String(value ?? '').replaceAll('/', '-');

function Selection({ index, ...field }: WidgetProps & { index?: QueryIndex }): ReactElement {
  const { values = {}, vocabulary: name } = index ?? {};
  const choices = Object.entries(values)
    .map(([token, { title }]) => [token, title || token] as const)
    .sort((a, b) => a[1].localeCompare(b[1]));
  if (choices.length > 0) {
    return (
      <ArrayWidget {...field} choices={choices} creatable={choices.length > MOST_CHECKBOXES} />
    );
  }
  const vocabulary = name ? { '@id': name } : undefined;
  const Widget = name?.endsWith('.Keywords') ? TokenWidget : ArrayWidget;
  return <Widget {...field} vocabulary={vocabulary} />;
}

function DateRange({ id, value, onChange, ...field }: WidgetProps): ReactElement {
  const intl = useIntl();
  const [from = '', to = ''] = [value].flat().map(dayOf);
  return (
    <>
      <DateWidget
        {...field}
        id={`${id}-from`}
        title={intl.formatMessage(messages.from)}
        value={from}
        onChange={(_, day) => onChange(id, [day ?? '', to])}
      />
      <DateWidget
        {...field}
        id={`${id}-to`}
        title={intl.formatMessage(messages.to)}
        value={to}
        error={to && to < from ? [intl.formatMessage(messages.backwards)] : []}
        onChange={(_, day) => onChange(id, [from, day ?? ''])}
      />
    </>
  );
}

interface CriterionValueProps {
  id: string;
  row: Row;
  index: QueryIndex | undefined;
  isDisabled?: boolean;
  onChange: (value: unknown) => void;
}

/** The control that `@querystring` names for a row's operation. */
export function CriterionValue(props: CriterionValueProps): ReactElement | null {
  const { id, row, index, isDisabled, onChange } = props;
  const intl = useIntl();
  const widget = widgetOf(index, row.o);
  const field: WidgetProps = {
    id,
    isDisabled,
    value: row.v,
    title: intl.formatMessage(messages.value),
    onChange: (_, value) => onChange(value ?? ''),
  };
  switch (widget) {
    case 'MultipleSelectionWidget':
      return <Selection {...field} index={index} />;
    case 'DateWidget':
      return (
        <DateWidget {...field} title={intl.formatMessage(messages.date)} value={dayOf(row.v)} />
      );
    case 'DateRangeWidget':
      return <DateRange {...field} />;
    case 'RelativeDateWidget':
      return (
        <NumberWidget
          {...field}
          type="integer"
          title={intl.formatMessage(messages.days)}
          onChange={(_, days) =>
            onChange(days === undefined ? '' : String(Math.trunc(Number(days))))
          }
        />
      );
    case 'ReferenceWidget':
    case 'RelativePathWidget':
      return (
        <PathValue
          {...field}
          isRelative={widget === 'RelativePathWidget'}
          hasDepth={row.i === 'path'}
        />
      );
  }
  if (!row.o || (!widget && index?.operators[row.o])) return null;
  // An operation that the backend does not list keeps its value within reach too.
  return Array.isArray(row.v) ? <ArrayWidget {...field} /> : <TextWidget {...field} />;
}
