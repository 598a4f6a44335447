import { listActions } from '../../actions';
import { toApiError } from '../../middleware/errors';
import type { AppStore } from '../../registry/types/requests';

/** A backend treats a bad or revoked token as none and offers to log in, or it answers 401 to everything. */
export async function tokenWasRefused({ getState, dispatch }: AppStore): Promise<boolean> {
  const { userSession, page } = getState();
  if (!userSession.token) return false;
  try {
    if (page.status === 403) await dispatch(listActions(''));
  } catch (error) {
    return toApiError(error).status === 401;
  }
  return getState().actions.actions.user.some(({ id }) => id === 'login');
}
