import type { ReactElement } from 'react';
import type { SvgDrawing } from '../../../registry/types/blocks';
import type { WidgetProps } from '../../../registry/types/schema';
import { Icon } from '../../../site/Icon';
import { FormFieldWrapper } from '../../form/FormFieldWrapper';
import { standsFor, toAction } from './actions';
import type { Action } from './actions';
import '../choice.css';

export interface ButtonsWidgetProps extends WidgetProps {
  actions?: Array<string | Action>;
  actionsInfoMap?: Record<string, [face: SvgDrawing | string | undefined, label: string]>;
  /** Leaves only the actions of these names. */
  filterActions?: string[];
  /** Shown as pressed when the field has neither a value nor a default. */
  defaultAction?: string;
}

export function ButtonsWidget(props: ButtonsWidgetProps): ReactElement {
  const { id, choices = [], actionsInfoMap, filterActions, onChange } = props;
  const { actions = choices.map(([name, label]) => ({ name: String(name), label })) } = props;
  const current = props.value || props.default || props.defaultAction;
  const offered = actions
    .map(toAction)
    .filter(({ name }) => !filterActions?.length || filterActions.includes(name));
  const storedFor = ({ name, style }: Action): unknown =>
    style ?? choices.find(([value]) => String(value) === name)?.[0] ?? name;

  return (
    <FormFieldWrapper {...props}>
      <div className="q-button-choice">
        {offered.map((action) => {
          const [face, label = action.label ?? action.name] = actionsInfoMap?.[action.name] ?? [];
          return (
            <button
              key={action.name}
              type="button"
              title={face ? label : undefined}
              aria-label={face ? label : undefined}
              aria-pressed={standsFor(action, current) || storedFor(action) === current}
              disabled={props.isDisabled}
              onClick={() => onChange(id, storedFor(action))}
            >
              {typeof face === 'object' ? <Icon name={face} /> : face || label}
            </button>
          );
        })}
      </div>
    </FormFieldWrapper>
  );
}
