type LessFunction = (value: { type: string }, ...rest: unknown[]) => unknown;

interface Functions {
  get: (name: string) => LessFunction;
  add: (name: string, implementation: LessFunction) => void;
}

let strictUnit: LessFunction | undefined;

/**
 * A theme's size may be `clamp()` or `var()`. Semantic UI passes sizes through `unit()`, which
 * would stop the build, so such a value stays as it is.
 */
export const fluidSizesPlugin = {
  install(_less: unknown, _manager: unknown, functions: Functions): void {
    // All stylesheets share one table of functions.
    const unit = (strictUnit ??= functions.get('unit'));
    functions.add('unit', (value, ...rest) =>
      ['Call', 'Quoted', 'Anonymous'].includes(value.type) ? value : unit(value, ...rest),
    );
  },
};
