import type { BlockData } from 'quoin-cms';
import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { OVERRIDES, storedColumns } from '../block/readBlock';
import type { FilePage } from '../server/protocol';
import { messages } from './messages';
import { settingText } from './readingFields';

interface Props {
  data: BlockData;
  page: FilePage;
  selected: boolean;
}

/** Tells the editor how the file was read, and what needs a look. */
export function Findings({ data, page, selected }: Props): ReactElement {
  const intl = useIntl();
  const { detected, allColumns } = page;
  const wanted = new Set(storedColumns(data).map(({ column }) => column));
  const missing = [...wanted].filter((name) => !allColumns.some((one) => one.name === name));
  const guessed = detected.guessed.map((name) => intl.formatMessage(messages[name]));
  return (
    <div className="q-datatable-findings">
      {missing.length > 0 && (
        <p role="alert">
          {intl.formatMessage(messages.missing, {
            count: missing.length,
            names: intl.formatList(missing.map((name) => `“${name}”`)),
          })}
        </p>
      )}
      {selected && guessed.length > 0 && (
        <p>{intl.formatMessage(messages.guessed, { settings: intl.formatList(guessed) })}</p>
      )}
      {selected && (
        <dl>
          {OVERRIDES.filter((name) => detected[name] !== undefined).map((name) => (
            <div key={name}>
              <dt>{intl.formatMessage(messages[name])}</dt>
              <dd>{settingText(intl, detected, name)}</dd>
            </div>
          ))}
        </dl>
      )}
    </div>
  );
}
