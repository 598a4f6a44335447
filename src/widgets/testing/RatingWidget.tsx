import { FormFieldWrapper } from '../form/FormFieldWrapper';

export function RatingWidget(props) {
  const { id, value, onChange } = props;
  return (
    <FormFieldWrapper {...props}>
      <input
        id={`field-${id}`}
        type="range"
        max={5}
        value={value ?? 0}
        onChange={(event) => onChange(id, Number(event.target.value))}
      />
    </FormFieldWrapper>
  );
}
