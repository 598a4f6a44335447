import type { ReactElement } from 'react';
import type { WidgetProps } from '../../registry/types/schema';
import { standsFor, toAction } from '../choice/buttons/actions';
import type { Action } from '../choice/buttons/actions';
import { FormFieldWrapper } from '../form/FormFieldWrapper';
import { FreeColour } from './FreeColour';
import { swatchColour } from './swatchColour';
import './colour.css';

interface ColorPickerWidgetProps extends WidgetProps {
  colors?: Array<string | Action>;
  /** Offers any colour beside the swatches. Without swatches it always does. */
  allowCustom?: boolean;
}

export function ColorPickerWidget(props: ColorPickerWidgetProps): ReactElement {
  const { id, required, allowCustom, onChange } = props;
  const swatches = (props.colors ?? []).map(toAction);
  const value = props.value || props.default;
  const current = swatches.find((swatch) => standsFor(swatch, value));
  const canBeEmpty = !required && !props.default;

  function press(swatch: Action): void {
    onChange(id, swatch === current && canBeEmpty ? undefined : (swatch.style ?? swatch.name));
  }

  return (
    <FormFieldWrapper {...props} className="color-picker-widget">
      <div className="q-swatches">
        {swatches.map((swatch) => {
          const background = swatchColour(swatch);
          const label = swatch.label ?? swatch.name;
          return (
            <button
              key={swatch.name}
              type="button"
              className={swatch.name}
              title={label}
              aria-label={label}
              aria-pressed={swatch === current}
              disabled={props.isDisabled}
              onClick={() => press(swatch)}
            >
              {background ? <span style={{ background }} /> : <small>{label}</small>}
            </button>
          );
        })}
      </div>
      {(allowCustom || swatches.length === 0) && (
        <FreeColour field={props} colour={!current && typeof value === 'string' ? value : ''} />
      )}
    </FormFieldWrapper>
  );
}
