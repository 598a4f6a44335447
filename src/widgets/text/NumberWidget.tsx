import type { ReactElement } from 'react';
import type { WidgetProps } from '../../registry/types/schema';
import { FormFieldWrapper } from '../form/FormFieldWrapper';
import { ReadOnlyWidget } from '../object/ReadOnlyWidget';
import { useFocus } from '../useFocus';
import { useTypedText } from '../useTypedText';
import { isText } from './textValue';

interface NumberWidgetProps extends WidgetProps {
  minimum?: number;
  maximum?: number;
  step?: number;
}

export function NumberWidget(props: NumberWidgetProps): ReactElement {
  const { id, value, onChange, onBlur } = props;
  const control = useFocus<HTMLInputElement>(props.focus);
  const [text, remember] = useTypedText(value, String(value ?? ''));
  if (!isText(value)) return <ReadOnlyWidget {...props} />;

  function change(typed: string): void {
    const number = typed === '' ? undefined : Number(typed);
    remember(typed, number ?? (props.block ? props.default : undefined));
    onChange(id, number);
  }

  return (
    <FormFieldWrapper {...props}>
      <input
        ref={control}
        id={`field-${id}`}
        name={id}
        type="number"
        className="q-control"
        value={text}
        min={props.minimum}
        max={props.maximum}
        step={props.step ?? (props.type === 'integer' ? 1 : 'any')}
        placeholder={props.placeholder ?? props.default?.toString()}
        disabled={props.isDisabled}
        onChange={({ target }) => change(target.value)}
        onBlur={() => onBlur?.(id, value)}
      />
    </FormFieldWrapper>
  );
}
