import { forwardRef, useEffect, useState, useSyncExternalStore } from 'react';
import type { ComponentProps, ComponentType } from 'react';
import type { AnyComponent } from '../registry/types/schema';
import { isMissingCode } from './missingCode';
import { NotLoaded } from './NotLoaded';

type PropsOf<Component> = Component extends AnyComponent ? ComponentProps<Component> : never;

export interface LazyModule<Module> {
  load: () => Promise<Module>;
  /** A stand-in that fetches the module when first rendered. It renders nothing on the server. */
  component: <Name extends keyof Module>(name: Name) => ComponentType<PropsOf<Module[Name]>>;
}

/**
 * Lets the registry name editing components without putting their code in a visitor's download.
 * Once `load` has resolved they render at once, which keeps the focus and avoids a flash.
 */
export function lazyModule<Module>(importModule: () => Promise<Module>): LazyModule<Module> {
  let loaded: Module | undefined;
  const listeners = new Set<() => void>();
  const subscribe = (listener: () => void): (() => void) => {
    listeners.add(listener);
    return () => listeners.delete(listener);
  };

  async function load(): Promise<Module> {
    if (loaded) return loaded;
    const module = (loaded = await importModule());
    listeners.forEach((listener) => listener());
    return module;
  }

  function component<Name extends keyof Module>(name: Name): AnyComponent {
    return forwardRef(function Lazy(props, ref) {
      const module = useSyncExternalStore(
        subscribe,
        () => loaded,
        () => undefined,
      );
      const [failure, setFailure] = useState<unknown>();
      useEffect(() => {
        if (!module && !failure) load().catch(setFailure);
      }, [module, failure]);
      if (!module && isMissingCode(failure))
        return <NotLoaded retry={() => setFailure(undefined)} />;
      if (failure && !module) throw failure;
      const Loaded = module?.[name] as AnyComponent | undefined;
      return Loaded ? <Loaded {...props} ref={ref} /> : null;
    });
  }

  return { load, component };
}
