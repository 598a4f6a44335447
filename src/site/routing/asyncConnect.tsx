import type { ComponentType } from 'react';
import { useAppSelector } from '../../reducers/hooks';
import type { AsyncItem } from '../../registry/types/routes';

export interface WithAsyncItems {
  reduxAsyncConnect?: AsyncItem[];
}

/** Gives a route's component data that is loaded before it shows. Each `key` becomes a prop. */
export function asyncConnect(items: AsyncItem[]) {
  return function connect<Props extends object>(
    Component: ComponentType<Props>,
  ): ComponentType<Partial<Props>> & WithAsyncItems {
    function AsyncConnected(props: Partial<Props>): JSX.Element {
      const loaded = useAppSelector((state) => state.reduxAsyncConnect);
      const own = items.flatMap(({ key }) => (key ? [[key, loaded[key]]] : []));
      return <Component {...Object.fromEntries(own)} {...props} />;
    }
    AsyncConnected.reduxAsyncConnect = items;
    return AsyncConnected;
  };
}
