import {
  applyMiddleware,
  combineReducers,
  legacy_createStore,
  type Reducer,
  type StoreEnhancer,
} from 'redux';
import { coreReducers } from '../reducers/coreReducers';
import { config } from '../registry/config';
import type { AppState, AppStore } from '../registry/types/requests';
import { apiMiddleware } from './apiMiddleware';
import { thunkMiddleware } from './thunkMiddleware';
import type { Transport } from './transport';

interface StoreOptions {
  transport: Transport;
  initialState?: Partial<AppState>;
}

interface DevToolsHost {
  __REDUX_DEVTOOLS_EXTENSION_COMPOSE__?: (enhancer: StoreEnhancer) => StoreEnhancer;
}

export function createAppStore({ transport, initialState }: StoreOptions): AppStore {
  const middleware = config.settings.storeExtenders.reduce(
    (list, extend) => extend(list),
    [thunkMiddleware, apiMiddleware(transport)],
  );
  const enhancer = applyMiddleware(...middleware);
  const withDevTools = (globalThis as DevToolsHost).__REDUX_DEVTOOLS_EXTENSION_COMPOSE__;
  const reducer = combineReducers({ ...coreReducers, ...config.addonReducers }) as Reducer;
  return legacy_createStore(
    reducer,
    initialState,
    withDevTools?.(enhancer) ?? enhancer,
  ) as AppStore;
}
