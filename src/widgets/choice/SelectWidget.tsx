import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import type { WidgetProps } from '../../registry/types/schema';
import { ObjectBrowserWidget } from '../browser/ObjectBrowserWidget';
import { FormFieldWrapper } from '../form/FormFieldWrapper';
import { sharedMessages } from '../messages';
import { ReadOnlyWidget } from '../object/ReadOnlyWidget';
import { useFocus } from '../useFocus';
import { ArrayWidget } from './ArrayWidget';
import { matchOption, toOption } from './options';
import { OptionsFailure } from './OptionsFailure';
import { VocabularySelect } from './search/VocabularySelect';
import { useOptions } from './useOptions';

function SingleSelect(props: WidgetProps): ReactElement {
  const { id, value, required, noValueOption = true, onChange } = props;
  const intl = useIntl();
  const control = useFocus<HTMLSelectElement>(props.focus);
  const { options, isPartial, retry } = useOptions(props);
  const stored = toOption(value ?? (props.block ? props.default : undefined));
  if (isPartial) return <VocabularySelect field={props} chosen={stored ? [stored] : []} />;
  const current = stored && matchOption(stored, options);
  const offered = current && !options.includes(current) ? [current, ...options] : options;

  return (
    <FormFieldWrapper {...props}>
      <select
        ref={control}
        id={`field-${id}`}
        name={id}
        className="q-control"
        value={current?.token ?? ''}
        disabled={props.isDisabled}
        onChange={({ target }) =>
          onChange(id, offered.find(({ token }) => token === target.value)?.value)
        }
      >
        {(!current || (!required && Boolean(noValueOption))) && (
          <option value="">
            {props.placeholder ?? intl.formatMessage(sharedMessages.noValue)}
          </option>
        )}
        {offered.map(({ token, title }) => (
          <option key={token} value={token}>
            {title}
          </option>
        ))}
      </select>
      {retry && <OptionsFailure retry={retry} />}
    </FormFieldWrapper>
  );
}

/** Every field with choices or a vocabulary arrives here, lists and relations included. */
export function SelectWidget(props: WidgetProps): ReactElement {
  const { value, factory, isMulti, type } = props;
  if (factory?.startsWith('Relation')) return <ObjectBrowserWidget {...props} />;
  if (isMulti || type === 'array' || Array.isArray(value)) return <ArrayWidget {...props} />;
  return value && !toOption(value) ? <ReadOnlyWidget {...props} /> : <SingleSelect {...props} />;
}
