import type { Registry } from './Registry';

/** One configuration function, as the build found it. */
export interface AddonLoader {
  /** The package's name. For the project's own configuration, the path of its file. */
  addon: string;
  /** `default`, or an extra named in `"package:extra"`. */
  exportName: string;
  load: unknown;
}

export class AddonError extends Error {
  override name = 'AddonError';
}

function applyOne(registry: Registry, { addon, exportName, load }: AddonLoader): void {
  const subject =
    exportName === 'default'
      ? `The default export of "${addon}"`
      : `The export "${exportName}" of "${addon}"`;
  if (typeof load !== 'function') {
    throw new AddonError(
      `${subject} is ${load === undefined ? 'missing' : 'not a function'}. ` +
        'Export a function that takes the config and returns it.',
    );
  }
  let result: unknown;
  try {
    result = load(registry);
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new AddonError(
      `${subject} threw while configuring the site: ${reason}\n` +
        'Mend that function, or take the add-on out of "addons". If it relies on another add-on, list that one first.',
      { cause },
    );
  }
  if (result instanceof Promise) {
    throw new AddonError(`${subject} returned a promise. Remove "async" and return the config.`);
  }
  if (!result || typeof result !== 'object') {
    throw new AddonError(`${subject} did not return the config. End it with "return config".`);
  }
  // Some add-ons return a changed copy, while every module holds the original.
  if (result !== registry) Object.assign(registry, result);
}

export function applyAddons(registry: Registry, loaders: AddonLoader[]): Registry {
  for (const loader of loaders) applyOne(registry, loader);
  return registry;
}
