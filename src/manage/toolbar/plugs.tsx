import { Fragment, useId, useLayoutEffect, useSyncExternalStore } from 'react';
import type { ReactElement, ReactNode } from 'react';

interface PlugProps {
  pluggable: string;
  /** Of the plugs with the same id, the last to be mounted shows. */
  id?: string;
  order?: number;
  children?: ReactNode | ((params: object) => ReactNode);
}

// Written by effects only, and so never on the server.
let plugs = new Map<string, PlugProps>();
const NONE = plugs;
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function update(change: (next: typeof plugs) => void): void {
  change((plugs = new Map(plugs)));
  listeners.forEach((listener) => listener());
}

/** Shows its children in the `Pluggable` of that name, for as long as it is mounted. */
export function Plug(props: PlugProps): null {
  const key = useId();
  useLayoutEffect(() => update((next) => next.set(key, props)), [key, props]);
  useLayoutEffect(() => () => update((next) => next.delete(key)), [key]);
  return null;
}

type Draw = (params?: object) => ReactNode;

interface PluggableProps {
  name: string;
  params?: object;
  maxCount?: number;
  reversed?: boolean;
  children?: (plugs: Draw[]) => ReactNode;
}

export function Pluggable(props: PluggableProps): ReactElement {
  const { name, params = {}, maxCount, reversed, children: arrange } = props;
  const all = useSyncExternalStore(
    subscribe,
    () => plugs,
    () => NONE,
  );
  const own = [...all].filter(([, plug]) => plug.pluggable === name);
  const sorted = [...new Map(own.map(([key, plug]) => [plug.id ?? key, plug]))]
    .sort(([, one], [, other]) => (one.order ?? 0) - (other.order ?? 0))
    .slice(0, maxCount);
  const draws = (reversed ? sorted.reverse() : sorted).map(
    ([id, { children }]): Draw =>
      function draw(given = params) {
        return (
          <Fragment key={id}>
            {typeof children === 'function' ? children(given) : children}
          </Fragment>
        );
      },
  );
  return <>{arrange ? arrange(draws) : draws.map((draw) => draw())}</>;
}
