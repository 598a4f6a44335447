import type { AddonLoader } from '../../registry/applyAddons';
import type { Registry } from '../../registry/Registry';
import { traceAddons } from '../../server/trace/traceLoaders';
import { reasonOf } from '../UserError';
import { takeSnapshot } from './snapshot';
import type { Snapshot } from './snapshot';

/** The site's configuration, compiled and not yet run. */
export interface Probe {
  config: Registry;
  /** Each evaluates the main file of an add-on, or the project's configuration. */
  imports: Array<{ addon: string; run: () => unknown }>;
  loaders: () => AddonLoader[];
  configure: () => void;
}

export interface Step {
  addon: string;
  /** The export that ran. Absent for the code at the top of the add-on's files. */
  exportName?: string;
  milliseconds: number;
  before: Snapshot;
  after: Snapshot;
}

export interface Observation {
  steps: Step[];
  /** Why the configuration did not get to its end. */
  failure?: string;
}

export const QUOIN = 'Quoin';

/** Configures as the server does, and looks at the registry between the steps. */
export function observe({ config, imports, loaders, configure }: Probe): Observation {
  const steps: Step[] = [];
  let latest: Snapshot = {
    root: config,
    copies: new Map([[config, new Map()]]),
    ordered: new Set(),
  };
  let running: Omit<Step, 'before' | 'after'> = {
    addon: QUOIN,
    exportName: 'default',
    milliseconds: 0,
  };
  // A step ends when the next begins: by then the copy that a loader may return has been merged.
  function handOver(addon: string, exportName?: string): void {
    const after = takeSnapshot(config);
    steps.push({ ...running, before: latest, after });
    [latest, running] = [after, { addon, exportName, milliseconds: 0 }];
  }
  function timed(work: () => unknown): unknown {
    const start = performance.now();
    try {
      return work();
    } finally {
      running.milliseconds = performance.now() - start;
    }
  }

  let failure: string | undefined;
  try {
    for (const { addon, run } of imports) {
      handOver(addon);
      timed(run);
    }
    handOver(QUOIN, 'default');
    for (const loader of loaders()) {
      const { addon, exportName, load } = loader;
      if (typeof load !== 'function') continue;
      traceAddons([loader]);
      const traced = loader.load as (registry: Registry) => unknown;
      loader.load = (registry: Registry): unknown => {
        handOver(addon, exportName);
        return timed(() => traced(registry));
      };
    }
    // What Quoin sets after the last add-on is its own doing.
    loaders().push({
      addon: QUOIN,
      exportName: 'default',
      load: () => (handOver(QUOIN, 'default'), config),
    });
    configure();
  } catch (error) {
    const context = running.exportName ? '' : `"${running.addon}" threw while it was imported: `;
    failure = context + reasonOf(error);
  }
  handOver(QUOIN);
  return { steps, failure };
}
