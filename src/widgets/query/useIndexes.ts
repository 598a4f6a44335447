import { useCallback, useEffect } from 'react';
import { getQuerystring } from '../../actions/querystring';
import { useAppDispatch, useAppSelector } from '../../reducers/hooks';
import type { AppState } from '../../registry/types/requests';

/** What `@querystring` offers. Each form asks anew, since tags come and go. */
export function useIndexes(): AppState['querystring'] & { retry: () => void } {
  const dispatch = useAppDispatch();
  const offer = useAppSelector((state) => state.querystring);
  const retry = useCallback(() => {
    dispatch((_, getState) => {
      if (!getState().querystring.loading) void dispatch(getQuerystring());
    });
  }, [dispatch]);
  useEffect(retry, [retry]);
  return { ...offer, retry };
}
