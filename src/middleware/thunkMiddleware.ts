import type { Middleware } from 'redux';
import { allowUncaught } from './allowUncaught';

export const thunkMiddleware: Middleware =
  ({ dispatch, getState }) =>
  (next) =>
  (action) => {
    if (typeof action !== 'function') return next(action);
    const result: unknown = action(dispatch, getState);
    return result instanceof Promise ? allowUncaught(result) : result;
  };
