import { useId } from 'react';
import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import type { Choice, FacetViewProps } from '../types';

const messages = defineMessages({
  all: { id: 'All', defaultMessage: 'All' },
  from: { id: 'From', defaultMessage: 'From' },
  to: { id: 'Until', defaultMessage: 'Until' },
});

const chosenIn = (value: unknown): string[] => [value || []].flat().map(String);

/** A value from an old link stays on offer, so that the control shows what is in force. */
function offered({ choices, value }: FacetViewProps): Choice[] {
  const unlisted = chosenIn(value).filter((one) => !choices.some((choice) => choice.value === one));
  return [...choices, ...unlisted.map((one) => ({ value: one, label: one }))];
}

function Options(props: FacetViewProps): ReactElement {
  const { facet, isMulti, name, form, onChange } = props;
  const all = { value: '', label: useIntl().formatMessage(messages.all) };
  const chosen = chosenIn(props.value);
  const toggled = (value: string): string[] =>
    chosen.includes(value) ? chosen.filter((other) => other !== value) : [...chosen, value];
  return (
    <div className="q-facet-options">
      {[...(isMulti ? [] : [all]), ...offered(props)].map(({ value, label }) => (
        <label key={value} className="q-facet-option">
          <input
            {...{ name, form, value }}
            type={isMulti ? 'checkbox' : 'radio'}
            checked={value ? chosen.includes(value) : chosen.length === 0}
            onChange={() => onChange(facet.field.value, isMulti ? toggled(value) : value)}
          />
          {label}
        </label>
      ))}
    </div>
  );
}

export function CheckboxFacet(props: FacetViewProps): ReactElement | null {
  if (offered(props).length === 0) return null;
  return (
    <fieldset>
      <legend>{props.facet.title}</legend>
      <Options {...props} />
    </fieldset>
  );
}

export function SelectFacet(props: FacetViewProps): ReactElement | null {
  const { facet, name, form, onChange } = props;
  const id = useId();
  const all = useIntl().formatMessage(messages.all);
  const chosen = chosenIn(props.value);
  const choices = offered(props);
  if (choices.length === 0) return null;
  if (props.isMulti) {
    const labels = choices.filter(({ value }) => chosen.includes(value)).map(({ label }) => label);
    return (
      <fieldset>
        <legend>{facet.title}</legend>
        <details className="q-facet-menu">
          <summary className="q-search-control">{labels.join(', ') || all}</summary>
          <Options {...props} />
        </details>
      </fieldset>
    );
  }
  return (
    <>
      <label className="q-facet-title" htmlFor={id}>
        {facet.title}
      </label>
      <select
        {...{ id, name, form }}
        className="q-search-control"
        value={chosen[0] ?? ''}
        onChange={({ target }) => onChange(facet.field.value, target.value)}
      >
        <option value="">{all}</option>
        {choices.map(({ value, label }) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
    </>
  );
}

export function DateRangeFacet({
  facet,
  value,
  name,
  form,
  onChange,
}: FacetViewProps): ReactElement {
  const intl = useIntl();
  const [from = '', to = ''] = chosenIn(value);
  const end = (label: 'from' | 'to', day: string): ReactElement => (
    <label className="q-facet-day">
      {intl.formatMessage(messages[label])}
      <input
        {...{ name, form }}
        className="q-search-control"
        type="date"
        max="9999-12-31"
        value={day}
        onChange={({ target }) =>
          onChange(facet.field.value, label === 'from' ? [target.value, to] : [from, target.value])
        }
      />
    </label>
  );
  return (
    <fieldset>
      <legend>{facet.title}</legend>
      {end('from', from)}
      {end('to', to)}
    </fieldset>
  );
}

export function ToggleFacet({ facet, value, name, form, onChange }: FacetViewProps): ReactElement {
  return (
    <label className="q-facet-option">
      <input
        {...{ name, form }}
        type="checkbox"
        role="switch"
        value="true"
        checked={Boolean(value)}
        onChange={({ target }) => onChange(facet.field.value, target.checked)}
      />
      {facet.title}
    </label>
  );
}
