import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { BlockDataForm } from 'quoin-cms/editor';
import type { BlockEditProps } from 'quoin-cms/editor';
import type { FormField, Stored } from '../../model/types';
import { settingsOf, withSetting } from '../stored/settings';
import { translated } from '../translated';
import type { SiteFacts } from '../useSiteFacts';
import { messages } from './messages';
import { addressChoices, settingsSchema } from './settingsSchema';

interface Props extends BlockEditProps {
  fields: FormField[];
  site: SiteFacts;
  onChange: (data: Stored) => void;
}

export function FormSettings(props: Props): ReactElement {
  const { block, blocksConfig, navRoot, contentType, data, fields, site, onChange } = props;
  const intl = useIntl();
  const settings = settingsOf(data);

  function change(name: string, value: unknown): void {
    const next = withSetting(data, name, value);
    const [address] = addressChoices(data, fields)[0] ?? [];
    const needsAddress = name === 'acknowledge' && value && !settings.acknowledgeTo;
    onChange(needsAddress ? withSetting(next, 'acknowledgeTo', address) : next);
  }

  return (
    <BlockDataForm
      {...{ block, blocksConfig, navRoot, contentType }}
      title={intl.formatMessage(messages.form)}
      schema={translated(settingsSchema(settings, fields, site, intl), intl)}
      formData={settings}
      errors={props.blocksErrors}
      onChangeField={change}
    />
  );
}
