import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import type { WidgetProps } from '../../registry/types/schema';
import { FormFieldWrapper } from '../form/FormFieldWrapper';
import { IndexOptions } from './IndexOptions';
import { messages } from './messages';
import { useIndexes } from './useIndexes';

export function QuerySortOnWidget(props: WidgetProps): ReactElement {
  const { id, onChange } = props;
  const intl = useIntl();
  const { sortable_indexes: indexes } = useIndexes();
  const chosen = typeof props.value === 'string' ? props.value : '';
  return (
    <FormFieldWrapper {...props}>
      <select
        id={`field-${id}`}
        className="q-control"
        value={chosen}
        disabled={props.isDisabled}
        onChange={({ target }) => onChange(id, target.value || undefined)}
      >
        <option value="">{intl.formatMessage(messages.unsorted)}</option>
        <IndexOptions indexes={Object.entries(indexes)} chosen={chosen} />
      </select>
    </FormFieldWrapper>
  );
}
