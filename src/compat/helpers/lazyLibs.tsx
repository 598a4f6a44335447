import hoistStatics from 'hoist-non-react-statics';
import { forwardRef, useEffect, useMemo, useReducer, useState } from 'react';
import { config } from '../../registry/config';
import type { AnyComponent } from '../../registry/types/schema';
import { useHydrated } from '../../site/useHydrated';
import { hostLibraries } from './hostLibraries';

type Names = string | string[];
type Libraries = Record<string, unknown>;

// Only effects write to it, so it is the browser's alone.
const loaded = new Map<string, unknown>();

async function load(name: string): Promise<void> {
  const loadables = config.settings.loadables as Record<string, { load(): Promise<unknown> }>;
  const library = loadables?.[name]?.load() ?? hostLibraries[name]?.();
  if (!library) {
    throw new Error(
      `There is no library "${name}". Install it, and add it to settings.loadables with loadable.lib().`,
    );
  }
  loaded.set(name, await library);
}

/** The named libraries once all have arrived; until then, and on the server, none. */
export function useLazyLibs(names: Names): Libraries {
  const key = [names].flat().join();
  const wanted = useMemo(() => key.split(',').filter(Boolean), [key]);
  const isReady = useHydrated() && wanted.every((name) => loaded.has(name));
  const [, rerender] = useReducer((count: number) => count + 1, 0);
  const [failure, setFailure] = useState<unknown>();
  useEffect(() => {
    if (isReady) return;
    Promise.all(wanted.filter((name) => !loaded.has(name)).map(load)).then(rerender, setFailure);
  }, [wanted, isReady]);
  const libraries = useMemo(
    () => Object.fromEntries(isReady ? wanted.map((name) => [name, loaded.get(name)]) : []),
    [wanted, isReady],
  );
  if (failure) throw failure;
  return libraries;
}

/** Renders the component once the libraries are there, with a prop for each. */
export function injectLazyLibs(names: Names): (component: AnyComponent) => AnyComponent {
  return (Component) => {
    const WithLibraries = forwardRef(function WithLibraries(props, ref) {
      const libraries = useLazyLibs(names);
      const isReady = [names].flat().every((name) => name in libraries);
      return isReady ? <Component {...libraries} {...props} ref={ref} /> : null;
    });
    return hoistStatics(WithLibraries, Component);
  };
}

/** Starts to fetch a list of `settings.lazyBundles`, without waiting for it. */
export function preloadLazyLibs(bundle: string): (component: AnyComponent) => AnyComponent {
  return (Component) =>
    function Preloading(props: object) {
      useEffect(() => {
        const names = (config.settings.lazyBundles as Record<string, string[]>)[bundle] ?? [];
        // Whoever needs one of them reports its failure.
        void Promise.allSettled(names.map(load));
      }, []);
      return <Component {...props} />;
    };
}
