import { useEffect, useMemo, useRef, useState } from 'react';
import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import type { BlockData } from 'quoin-cms';
import { SidebarPortal } from 'quoin-cms/editor';
import type { BlockEditProps } from 'quoin-cms/editor';
import { readForm } from '../model/readForm';
import type { Stored } from '../model/types';
import FormView from '../view/FormView';
import { Answers } from './answers/Answers';
import { FieldList } from './fields/FieldList';
import { withFirstFields } from './fields/newFields';
import { messages, warnings } from './messages';
import { FormSettings } from './settings/FormSettings';
import { useSiteFacts } from './useSiteFacts';
import { warningsOf } from './warningsOf';
import './edit.css';
import './fields/fields.css';

const PANES = ['preview', 'answers'] as const;

export default function FormEdit(props: BlockEditProps): ReactElement {
  const { block, data, selected, location, onChangeBlock } = props;
  const intl = useIntl();
  const page = props.pathname.replace(/\/$/, '');
  const site = useSiteFacts(page);
  const [pane, setPane] = useState<(typeof PANES)[number]>('preview');
  const { kind, fields } = useMemo(() => readForm(data), [data]);
  const onChange = (next: Stored): void => onChangeBlock(block, next as BlockData);

  const isBlank = useRef(kind === 'form' && !data.subblocks && !data.static_fields);
  useEffect(() => {
    if (!selected || !isBlank.current) return;
    isBlank.current = false;
    onChange(withFirstFields(data, intl));
  });

  return (
    <div className="q-build">
      <div className="q-build-panes">
        {PANES.map((name) => (
          <button
            key={name}
            type="button"
            aria-pressed={pane === name}
            onClick={() => setPane(name)}
          >
            {intl.formatMessage(messages[name])}
          </button>
        ))}
      </div>
      <div aria-live="polite">
        {warningsOf(data, fields, site).map(({ code, name }, index) => (
          <p key={index} className="q-build-warning">
            {intl.formatMessage(warnings[code], { name })}
          </p>
        ))}
      </div>
      {pane === 'preview' ? (
        <FormView
          // A form reads its defaults when it starts.
          key={JSON.stringify(fields.map(({ type, preset }) => [type, preset]))}
          id={block}
          data={data}
          className={props.className}
          style={props.style}
          isEditMode
        />
      ) : (
        <Answers
          {...{ page, block, data, fields }}
          isSaved={!/\/add\/?$/.test(location.pathname)}
        />
      )}
      <SidebarPortal selected={selected}>
        <FieldList {...{ data, fields, onChange }} />
        <FormSettings {...props} {...{ fields, site, onChange }} />
      </SidebarPortal>
    </div>
  );
}
