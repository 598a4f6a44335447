import { useId } from 'react';
import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import type { WidgetProps } from '../../registry/types/schema';
import { FormFieldWrapper } from '../form/FormFieldWrapper';
import { sharedMessages } from '../messages';
import { ReadOnlyWidget } from '../object/ReadOnlyWidget';
import { matchOption, toOption } from './options';
import { OptionsFailure } from './OptionsFailure';
import { VocabularySelect } from './search/VocabularySelect';
import { useOptions } from './useOptions';
import './choice.css';

export function RadioGroupWidget(props: WidgetProps): ReactElement {
  const { id, value, required, noValueOption, onChange } = props;
  const intl = useIntl();
  const group = useId();
  const { options, isPartial, retry } = useOptions(props);
  const stored = toOption(value ?? (props.block ? props.default : undefined));
  if (value && !stored) return <ReadOnlyWidget {...props} />;
  if (isPartial) return <VocabularySelect field={props} chosen={stored ? [stored] : []} />;

  const current = stored && matchOption(stored, options);
  const none = { token: '', title: intl.formatMessage(sharedMessages.noValue), value: undefined };
  const offered = [
    ...(noValueOption && !required ? [none] : []),
    ...options,
    ...(current && !options.includes(current) ? [current] : []),
  ];
  return (
    <FormFieldWrapper {...props}>
      <div className="q-radio-group">
        {offered.map((option) => (
          <label key={option.token} className="q-checkbox">
            <input
              type="radio"
              name={group}
              checked={option === (current ?? none)}
              disabled={props.isDisabled}
              onChange={() => onChange(id, option.value)}
            />
            {option.title}
          </label>
        ))}
      </div>
      {retry && <OptionsFailure retry={retry} />}
    </FormFieldWrapper>
  );
}
