import plus from 'lucide-static/icons/plus.svg';
import { useRef, useState } from 'react';
import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { Button } from 'semantic-ui-react';
import { isRecord } from '../../document/guards';
import type { WidgetProps } from '../../registry/types/schema';
import { Icon } from '../../site/Icon';
import { OptionsFailure } from '../choice/OptionsFailure';
import { FormFieldWrapper } from '../form/FormFieldWrapper';
import { sharedMessages } from '../messages';
import { ReadOnlyWidget } from '../object/ReadOnlyWidget';
import { CriterionRow } from './CriterionRow';
import { messages } from './messages';
import type { Row } from './rows';
import { useIndexes } from './useIndexes';
import '../parts/parts.css';
import './query.css';

/** A list of criteria. A new row is stored only once it has an index. */
export function QueryWidget(props: WidgetProps): ReactElement {
  const { id, isDisabled, onChange } = props;
  const intl = useIntl();
  const { indexes, loaded, error, retry } = useIndexes();
  const footer = useRef<HTMLDivElement>(null);
  const [isAdding, setIsAdding] = useState(false);
  const stored: unknown = props.value || [];
  if (!Array.isArray(stored) || !stored.every(isRecord)) return <ReadOnlyWidget {...props} />;
  const rows: Row[] = isAdding ? [...stored, {}] : stored;
  const isReady = loaded || Object.keys(indexes).length > 0;

  const replace = (position: number, ...replacement: Row[]): void => {
    if (position === stored.length) setIsAdding(false);
    if (replacement.length === 0) footer.current?.querySelector('button')?.focus();
    if (position === stored.length && replacement.length === 0) return;
    onChange(id, [...stored.slice(0, position), ...replacement, ...stored.slice(position + 1)]);
  };

  return (
    <FormFieldWrapper {...props} className="q-query">
      {isReady &&
        rows.map((row, position) => (
          <CriterionRow
            key={position}
            id={`${id}-${position}`}
            name={intl.formatMessage(messages.criterion, { number: position + 1 })}
            focus={position === stored.length}
            {...{ row, indexes, isDisabled }}
            onChange={(changed) => replace(position, changed)}
            onRemove={() => replace(position)}
          />
        ))}
      {error && <OptionsFailure retry={retry} />}
      {!isReady && !error && (
        <p className="q-field-note">{intl.formatMessage(sharedMessages.loading)}</p>
      )}
      {isReady && (
        <div ref={footer}>
          <Button
            type="button"
            className="q-browse-button"
            disabled={isDisabled}
            onClick={() => setIsAdding(true)}
          >
            <Icon name={plus} />
            {intl.formatMessage(messages.add)}
          </Button>
        </div>
      )}
    </FormFieldWrapper>
  );
}
