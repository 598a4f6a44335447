import cx from 'classnames';
import { useMemo } from 'react';
import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { useLocation } from 'react-router-dom';
import { flattenToAppURL, getBaseUrl } from 'quoin-cms';
import type { BlockViewProps } from 'quoin-cms';
import { readForm } from '../model/readForm';
import { safeId } from './entries';
import type { Loaded } from './filling';
import { Form } from './Form';
import { messages } from './messages';

type Props = Partial<BlockViewProps<unknown, Loaded>> & { id: string; data: unknown };

export default function FormView(props: Props): ReactElement {
  const { id, data, metadata, loaded, className, style, isEditMode = false } = props;
  const intl = useIntl();
  const { pathname, search } = useLocation();
  const form = useMemo(() => readForm(data), [data]);
  const page = getBaseUrl(flattenToAppURL(metadata?.['@id']) ?? pathname).replace(/\/$/, '');
  const prefix = `form-${safeId(id)}`;
  return (
    <div id={prefix} className={cx('block q-fill', className)} style={style} tabIndex={-1}>
      {form.title && <h2 id={`${prefix}-title`}>{form.title}</h2>}
      {form.description && <p className="q-fill-description">{form.description}</p>}
      {form.fields.length > 0 ? (
        <Form
          // A copied page has the same block ids as its original.
          key={page}
          form={form}
          blockId={id}
          prefix={prefix}
          page={page}
          search={isEditMode ? '' : search}
          loaded={loaded}
          isPreview={isEditMode}
        />
      ) : (
        <p className="q-notice">{intl.formatMessage(messages.noFields)}</p>
      )}
    </div>
  );
}
