import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import type { WidgetProps } from '../../registry/types/schema';
import { checkField } from '../form/checkField';
import { NumberWidget } from '../text/NumberWidget';

// A query ignores longer numbers.
const MOST = 999_999_999;

/** A whole number in a query. It says at once if the query cannot use what was typed. */
export function CountWidget(props: WidgetProps & { minimum?: number }): ReactElement {
  const { id, value, minimum = 0 } = props;
  const rules = { type: 'integer', minimum, maximum: MOST };
  // Volto stores these numbers as text.
  const number = value == null || value === '' ? undefined : Number(value);
  const message = checkField(id, rules, number, useIntl());
  return <NumberWidget {...props} {...rules} error={message ? [message] : []} />;
}
