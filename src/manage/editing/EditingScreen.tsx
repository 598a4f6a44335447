import { useLayoutEffect, useRef, useState } from 'react';
import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { getBlocks } from '../../document/blockFields';
import { BlockEditor } from '../../editor/BlockEditor';
import { Draft } from '../../editor/draft/Draft';
import { EditorProvider } from '../../editor/EditorProvider';
import type { EditorTarget } from '../../editor/EditorProvider';
import { PageFields } from '../../editor/sidebar/PageFields';
import { useAppDispatch, useAppSelector } from '../../reducers/hooks';
import { config } from '../../registry/config';
import type { BlockHolder } from '../../registry/types/content';
import type { Schema } from '../../registry/types/schema';
import { Helmet } from '../../site/head/Helmet';
import { EditedItem } from './EditedItem';
import { EditingBar } from './EditingBar';
import { LocalDraftNotices } from './local/LocalDraftNotices';
import { LockNotice } from './lock/LockNotice';
import { useLock } from './lock/useLock';
import { hasBlocks, openPage } from './openPage';
import { FailureNotice } from './save/FailureNotice';
import { UploadNotice } from './save/UploadNotice';
import { useSave } from './save/useSave';
import { useSaveKey } from './save/useSaveKey';
import { useAddress } from './useAddress';
import { useLeaving } from './useLeaving';
import { useQuestions } from './useQuestions';
import { useLeadToFault } from './validation/useLeadToFault';
import './editing.css';

// From this width the sidebar has room beside the canvas: see sidebar.css.
const WIDE = '(min-width: 60rem)';

export interface EditingScreenProps extends Omit<EditorTarget, 'uploadPath'> {
  heading: string;
  schema: Schema;
  stored: BlockHolder;
  isNew?: boolean;
}

function openDraft(page: BlockHolder, { isNew, contentType }: EditingScreenProps): Draft {
  const draft = new Draft(page);
  const type = config.blocks.initialBlocksFocus[contentType] ?? 'title';
  const first = isNew && getBlocks(page).find(([, data]) => data['@type'] === type);
  if (first) draft.focus(first[0]);
  return draft;
}

export function EditingScreen(props: EditingScreenProps): ReactElement {
  const { heading, schema, contentType } = props;
  const intl = useIntl();
  const dispatch = useAppDispatch();
  const [item] = useState(() => {
    const { stored, isNew } = props;
    const opened = openPage(stored, contentType, schema, intl);
    const path = isNew ? undefined : props.pathname;
    return new EditedItem(openDraft(opened, props), { stored, opened, path });
  });
  const { draft } = item;
  const { isNew, pathname, uploadPath, draftName } = useAddress(item, props);
  const [isOpen, setIsOpen] = useState(() => window.matchMedia(WIDE).matches);
  const { leave, cancel, dialogs } = useLeaving(item);
  const { lock, foreign } = useLock(item, isNew);
  const { ask, questions } = useQuestions(schema);
  const { save, phase, failure } = useSave(
    { item, lock, schema, contentType, container: props.pathname, dispatch, ask },
    leave,
  );
  useSaveKey(() => save('stay'));
  useLeadToFault(draft, failure?.fault, setIsOpen);
  const body = useRef<HTMLElement>(null);
  const withBlocks = hasBlocks(schema);

  // Whatever was typed now would miss the request, or go with the editor when the next page shows.
  const isBusy = useAppSelector((state) => state.page.loading) || phase === 'closing';
  useLayoutEffect(() => {
    body.current?.toggleAttribute('inert', isBusy);
  }, [isBusy]);

  return (
    <EditorProvider {...{ draft, pathname, uploadPath, contentType }}>
      <Helmet title={heading} htmlAttributes={{ 'data-editing': '' }} />
      <div className="q-editing">
        <EditingBar
          heading={heading}
          isSaving={phase === 'saving' || phase === 'closing'}
          sidebar={withBlocks ? { isOpen, toggle: () => setIsOpen(!isOpen) } : undefined}
          onSave={() => save('leave')}
          onCancel={() => cancel(pathname)}
        />
        <div className="q-editing-notices">
          {failure && <FailureNotice {...failure} />}
          {phase === 'waiting' && <UploadNotice />}
        </div>
        {foreign && <LockNotice lock={foreign} takeOver={() => lock.takeOver()} />}
        <LocalDraftNotices item={item} name={draftName} choose={ask.choose} />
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
      {questions}
    </EditorProvider>
  );
}
