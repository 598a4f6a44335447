import { useLayoutEffect, useMemo, useRef } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { useIntl } from 'react-intl';
import { useHistory, useLocation } from 'react-router-dom';
import { useAppSelector } from '../reducers/hooks';
import { useObjectBrowser } from '../widgets/browser/useObjectBrowser';
import { EditedPageContext } from '../widgets/form/useRuledForm';
import { DraftContext } from './draft/context';
import type { Draft } from './draft/Draft';
import { EnvironmentContext } from './environment';
import type { Environment } from './environment';
import { PanelsProvider } from './frame/PanelsProvider';
import { useUndoKeys } from './frame/useUndoKeys';

export type EditorTarget = Pick<Environment, 'pathname' | 'uploadPath' | 'contentType'>;

interface Props extends EditorTarget {
  draft: Draft;
  children: ReactNode;
}

export function EditorProvider(props: Props): ReactElement {
  const { draft, pathname, uploadPath, contentType, children } = props;
  const [intl, history, location] = [useIntl(), useHistory(), useLocation()];
  const navRoot = useAppSelector((state) => state.navroot.data?.navroot);
  const token = useAppSelector((state) => state.userSession.token);
  const { openObjectBrowser, objectBrowser } = useObjectBrowser();
  const open = useRef(openObjectBrowser);
  useLayoutEffect(() => {
    open.current = openObjectBrowser;
    draft.ruleContext = { navRoot, contentType };
  });
  useUndoKeys(draft);

  const environment = useMemo(
    (): Environment => ({
      pathname,
      uploadPath,
      contentType,
      navRoot,
      intl,
      history,
      location,
      token,
      openObjectBrowser: (options) => open.current(options),
    }),
    [pathname, uploadPath, contentType, navRoot, intl, history, location, token],
  );

  const editedPage = useMemo(
    () => ({ subscribe: draft.subscribe, read: () => draft.state.page }),
    [draft],
  );

  return (
    <DraftContext.Provider value={draft}>
      <EnvironmentContext.Provider value={environment}>
        <EditedPageContext.Provider value={editedPage}>
          <PanelsProvider>{children}</PanelsProvider>
        </EditedPageContext.Provider>
        {objectBrowser}
      </EnvironmentContext.Provider>
    </DraftContext.Provider>
  );
}
