import cross from 'lucide-static/icons/x.svg';
import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import type { QueryIndex } from '../../document/querystring/types';
import { Icon } from '../../site/Icon';
import { sharedMessages } from '../messages';
import { useFocus } from '../useFocus';
import { CriterionValue } from './CriterionValue';
import { IndexOptions } from './IndexOptions';
import { messages } from './messages';
import { rowFor, withOperation } from './rows';
import type { Row } from './rows';

interface CriterionRowProps {
  id: string;
  name: string;
  row: Row;
  indexes: Record<string, QueryIndex>;
  focus: boolean;
  isDisabled?: boolean;
  onChange: (row: Row) => void;
  onRemove: () => void;
}

export function CriterionRow(props: CriterionRowProps): ReactElement {
  const { id, name, row, indexes, isDisabled, onChange } = props;
  const intl = useIntl();
  const control = useFocus<HTMLSelectElement>(props.focus);
  const [i, o] = [String(row.i ?? ''), String(row.o ?? '')];
  const index = Object.hasOwn(indexes, i) ? indexes[i] : undefined;
  const offered = Object.entries(indexes).filter(([key, { enabled }]) => enabled || key === i);
  const operations = [...new Set([...(index?.operations ?? []), o])];
  return (
    <div className="q-criterion" role="group" aria-label={name}>
      <div className="q-control-row">
        <select
          ref={control}
          className="q-control"
          aria-label={intl.formatMessage(messages.index)}
          value={i}
          disabled={isDisabled}
          onChange={({ target }) => onChange(rowFor(target.value, indexes[target.value]))}
        >
          {!i && <option value="">{intl.formatMessage(messages.choose)}</option>}
          <IndexOptions indexes={offered} chosen={i} />
        </select>
        <button
          type="button"
          className="q-plain-button"
          aria-label={intl.formatMessage(sharedMessages.removeItem, { name })}
          disabled={isDisabled}
          onClick={props.onRemove}
        >
          <Icon name={cross} />
        </button>
      </div>
      {i && (
        <select
          className="q-control"
          aria-label={intl.formatMessage(messages.operation)}
          value={o}
          disabled={isDisabled}
          onChange={({ target }) => onChange(withOperation(row, target.value, index))}
        >
          {operations.map((operation) => (
            <option key={operation} value={operation}>
              {index?.operators[operation]?.title ?? operation.split('.').pop()}
            </option>
          ))}
        </select>
      )}
      <CriterionValue
        key={i}
        {...{ id, row, index, isDisabled }}
        onChange={(v) => onChange({ ...row, v })}
      />
    </div>
  );
}
