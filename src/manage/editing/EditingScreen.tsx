import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { setSidebarTab } from '../../actions';
import { getBlocks } from '../../document/blockFields';
import { BlockEditor } from '../../editor/BlockEditor';
import { Draft } from '../../editor/draft/Draft';
import { EditorProvider } from '../../editor/EditorProvider';
import type { EditorTarget } from '../../editor/EditorProvider';
import { PageFields } from '../../editor/sidebar/PageFields';
import { blockForField } from '../../editor/sidebar/pageSchema';
import { useAppDispatch, useAppSelector } from '../../reducers/hooks';
import { config } from '../../registry/config';
import type { BlockHolder } from '../../registry/types/content';
import type { Schema } from '../../registry/types/schema';
import { Helmet } from '../../site/head/Helmet';
import { EditingBar } from './EditingBar';
import { FailureNotice } from './FailureNotice';
import { hasBlocks, openPage } from './openPage';
import { useLeaving } from './useLeaving';
import { useSave } from './useSave';
import './editing.css';

// From this width the sidebar has room beside the canvas: see sidebar.css.
const WIDE = '(min-width: 60rem)';

export interface EditingScreenProps extends EditorTarget {
  heading: string;
  schema: Schema;
  stored: BlockHolder;
  isNew?: boolean;
  /** Saves, and gives the path to show next. */
  send: (page: BlockHolder, opened: BlockHolder) => Promise<string>;
}

function openDraft(page: BlockHolder, { isNew, contentType }: EditingScreenProps): Draft {
  const draft = new Draft(page);
  const type = config.blocks.initialBlocksFocus[contentType] ?? 'title';
  const first = isNew && getBlocks(page).find(([, data]) => data['@type'] === type);
  if (first) draft.focus(first[0]);
  return draft;
}

function focusField(name: string): void {
  const wrapper = document.getElementsByClassName(`field-wrapper-${name}`)[0];
  wrapper?.querySelector<HTMLElement>('input, textarea, select, button, [tabindex="0"]')?.focus();
}

export function EditingScreen(props: EditingScreenProps): ReactElement {
  const { heading, schema, stored, send, pathname, uploadPath, contentType } = props;
  const intl = useIntl();
  const dispatch = useAppDispatch();
  const [opened] = useState(() => openPage(stored, contentType, schema, intl));
  const [draft] = useState(() => openDraft(opened, props));
  const [isOpen, setIsOpen] = useState(() => window.matchMedia(WIDE).matches);
  const { leave, cancel, dialogs } = useLeaving(draft, opened);
  const { save, isSaving, failure } = useSave(draft, schema, async (page) =>
    leave(await send(page, opened)),
  );
  const body = useRef<HTMLElement>(null);
  const withBlocks = hasBlocks(schema);

  // Whatever was typed now would miss the request, or go with the editor when the next page shows.
  const isBusy = useAppSelector((state) => state.page.loading) || isSaving;
  useLayoutEffect(() => {
    body.current?.toggleAttribute('inert', isBusy);
  }, [isBusy]);

  useEffect(() => {
    const field = failure?.field;
    if (!field) return undefined;
    const block = blockForField(draft.state.page, field);
    if (block) return draft.focus(block, 'end');
    setIsOpen(true);
    dispatch(setSidebarTab(0));
    // The field exists only once its tab and its fieldset have opened.
    const timer = setTimeout(() => focusField(field), 50);
    return () => clearTimeout(timer);
  }, [failure, draft, dispatch]);

  return (
    <EditorProvider {...{ draft, pathname, uploadPath, contentType }}>
      <Helmet title={heading} htmlAttributes={{ 'data-editing': '' }} />
      <div className="q-editing">
        <EditingBar
          heading={heading}
          isSaving={isSaving}
          sidebar={withBlocks ? { isOpen, toggle: () => setIsOpen(!isOpen) } : undefined}
          onSave={save}
          onCancel={() => cancel(pathname)}
        />
        {failure && <FailureNotice {...failure} />}
        <main ref={body} className="q-editing-body">
          {withBlocks ? (
            <BlockEditor schema={schema} isSidebarOpen={isOpen} />
          ) : (
            <div className="q-editing-form">
              <h1>{heading}</h1>
              <PageFields schema={schema} />
            </div>
          )}
        </main>
      </div>
      {dialogs}
    </EditorProvider>
  );
}
