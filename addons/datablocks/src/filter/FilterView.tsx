import cx from 'classnames';
import type { BlockViewProps } from 'quoin-cms';
import { useEffect, useId, useRef, useState } from 'react';
import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { useHistory, useLocation } from 'react-router-dom';
import { ProblemNote, SetUpHint } from '../parts/Frame';
import { messages } from '../parts/messages';
import { ProviderStatus } from '../parts/ProviderStatus';
import { choiceName, withoutChoice } from '../provider/choices';
import { useDigest } from '../provider/digest';
import { textOf } from '../stored';
import { MAX_OPTIONS, optionsDigest, storedOptions } from './options';
import type { Option } from './options';
import './filter.css';

function Choice({ block, options }: { block: BlockViewProps; options: Option[] }): ReactElement {
  const { data, isEditMode } = block;
  const intl = useIntl();
  const id = useId();
  const history = useHistory();
  const location = useLocation();
  const column = textOf(data.select_field);
  const name = choiceName(data.provider_url, column);
  const chosen = new URLSearchParams(location.search).getAll(name).at(-1) ?? '';
  // The location follows only when the blocks have their new data.
  const [pending, setPending] = useState<{ on: unknown; value: string }>();
  const value = pending?.on === location ? pending.value : chosen;

  function choose(next: string): void {
    setPending({ on: location, value: next });
    if (isEditMode) return;
    const query = withoutChoice(history.location.search, name);
    if (next) query.set(name, next);
    history.push({ pathname: location.pathname, search: query.toString() });
  }

  const select = useRef<HTMLSelectElement>(null);
  const [isLive, setIsLive] = useState(false);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- acts only on the first render
  useEffect(() => {
    if (isLive) return;
    setIsLive(true);
    // A choice that was made before the script arrived.
    if (select.current && select.current.value !== chosen) choose(select.current.value);
  });

  const isListed = !value || options.some((option) => option.value === value);
  return (
    <form method="get">
      {[...withoutChoice(location.search, name)].map(([key, kept], index) => (
        <input key={index} type="hidden" name={key} value={kept} />
      ))}
      <label htmlFor={id}>{textOf(data.title) || column}</label>
      <select
        {...{ id, name, value }}
        ref={select}
        autoComplete="off"
        onChange={({ target }) => choose(target.value)}
      >
        <option value="">{textOf(data.placeholder) || intl.formatMessage(messages.all)}</option>
        {[...options, ...(isListed ? [] : [{ value, label: value }])].map((option, index) => (
          <option key={index} value={option.value}>
            {option.label}
          </option>
        ))}
      </select>
      {!isLive && (
        <button type="submit" className="q-connected-button">
          {intl.formatMessage(messages.apply)}
        </button>
      )}
    </form>
  );
}

export function FilterView(props: BlockViewProps): ReactElement {
  const { data, className, style } = props;
  const intl = useIntl();
  const { state, summary } = useDigest(optionsDigest, props);
  if (!data.provider_url || !data.select_field) return <SetUpHint block={props} />;
  const values = summary?.values ?? [];
  const options = summary
    ? values.slice(0, MAX_OPTIONS).map((value) => ({ value, label: value }))
    : storedOptions(data);
  return (
    <div className={cx('block q-filter', className)} style={style} data-align={textOf(data.align)}>
      {!state.error && <Choice block={props} options={options} />}
      {state.error && <ProviderStatus state={state} />}
      {summary?.problem && <ProblemNote problem={summary.problem} />}
      {values.length > MAX_OPTIONS && (
        <p className="q-connected-small">
          {intl.formatMessage(messages.firstChoices, { limit: MAX_OPTIONS })}
        </p>
      )}
    </div>
  );
}
