import { useEffect } from 'react';
import type { ReactElement } from 'react';
import { FormattedMessage, useIntl } from 'react-intl';
import { getContent, getWorkflow, transitionWorkflow } from '../../actions';
import { useRequest } from '../../middleware/useRequest';
import { useAppDispatch, useAppSelector } from '../../reducers/hooks';
import { errorText } from '../../site/i18n/errorText';
import { useStillShown } from '../../site/useStillShown';
import { ToolbarMenu } from './ToolbarMenu';

interface Props {
  path: string;
  state: string;
}

/** The content's review state, with the transitions that this user may make. */
export function StateMenu({ path, state }: Props): ReactElement {
  const intl = useIntl();
  const isShown = useStillShown();
  const dispatch = useAppDispatch();
  const { currentState, transitions, get } = useAppSelector((all) => all.workflow);
  const transition = useRequest((url: string) => transitionWorkflow(url));

  useEffect(() => {
    void dispatch(getWorkflow(path));
  }, [dispatch, path, state]);

  const problem = transition.error ?? get.error;
  const label = (
    <span className="q-toolbar-state" data-state={state}>
      <span className="q-visually-hidden">
        <FormattedMessage id="State:" defaultMessage="State:" />{' '}
      </span>
      {currentState.id === state ? currentState.title : state}
    </span>
  );
  if (transitions.length === 0 && !problem) return <span className="q-toolbar-item">{label}</span>;

  async function choose(url: string, close: () => void): Promise<void> {
    try {
      await transition.run(url);
    } catch {
      // The menu stays open and shows the reason.
      return;
    }
    if (!isShown()) return;
    close();
    void dispatch(getContent(path));
  }

  return (
    <ToolbarMenu label={label}>
      {(close) => (
        <>
          {transitions.map(({ '@id': url, title }) => (
            <li key={url}>
              <button
                type="button"
                disabled={get.loading || transition.status === 'loading'}
                onClick={() => void choose(url, close)}
              >
                {title}
              </button>
            </li>
          ))}
          {problem && (
            <li className="q-toolbar-problem">
              <span role="alert">{errorText(intl, problem)}</span>
            </li>
          )}
        </>
      )}
    </ToolbarMenu>
  );
}
