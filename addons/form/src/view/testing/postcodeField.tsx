import type { FieldRule } from '../../model';
import { registerFieldType } from '../../model';

export const postcode: FieldRule = {
  id: 'postcode',
  check(answer, field) {
    const digits = Number(field.stored.digits ?? 5);
    const fits = /^\d+$/.test(String(answer)) && String(answer).length === digits;
    return fits ? undefined : { code: 'digits', values: { digits } };
  },
  messages: { digits: { id: 'postcodeDigits', defaultMessage: 'Enter {digits} digits.' } },
};

registerFieldType({
  ...postcode,
  title: 'Postcode',
  settings: { properties: { digits: { title: 'Digits', type: 'integer', default: 5 } } },
  view: ({ control, value, onChange }) => (
    <input
      {...control}
      inputMode="numeric"
      value={String(value ?? '')}
      onChange={(event) => onChange(event.target.value)}
    />
  ),
});
