import type { AddonLoader } from '../../registry/applyAddons';
import type { Registry } from '../../registry/Registry';
import type { BlocksConfig } from '../../registry/types/blocks';
import type { AsyncItem, RouteDefinition } from '../../registry/types/routes';
import type { WithAsyncItems } from '../../site/routing/asyncConnect';
import { traceOf } from './timed';
import type { Trace } from './timed';
import { numbered } from './traceRequests';

// Loaders are wrapped from here, so that the code which calls them, and which visitors download, stays as it is.
const addons = traceOf('addon');
const routes = traceOf('route');
const blocks = traceOf('block');
const wrappers = new WeakSet<object>();

function wrap<Argument, Result>(
  trace: Trace,
  label: (argument: Argument) => string,
  loader: (argument: Argument) => Result,
): (argument: Argument) => Result {
  if (typeof loader !== 'function' || wrappers.has(loader)) return loader;
  function wrapper(this: unknown, argument: Argument): Result {
    return trace.time(numbered(label(argument)), () => loader.call(this, argument));
  }
  wrappers.add(wrapper);
  return wrapper;
}

export function loaderName({ addon, exportName }: AddonLoader): string {
  return exportName === 'default' ? addon : `${addon}:${exportName}`;
}

export function traceAddons(loaders: AddonLoader[]): void {
  if (!addons.enabled) return;
  for (const loader of loaders)
    loader.load = wrap(addons, () => loaderName(loader), loader.load as () => unknown);
}

function traceBlocks(table: BlocksConfig, seen: Set<BlocksConfig>): void {
  if (seen.has(table)) return;
  seen.add(table);
  for (const block of Object.values(table).filter(Boolean)) {
    const { loader, getAsyncData, blocksConfig } = block;
    if (loader) block.loader = wrap(blocks, ({ data, id }) => `${data['@type']} ${id}`, loader);
    if (getAsyncData)
      block.getAsyncData = wrap(
        blocks,
        ({ data, id }) => `${data['@type']} ${id} getAsyncData`,
        getAsyncData,
      );
    if (blocksConfig) traceBlocks(blocksConfig, seen);
  }
}

function traceItems(items: AsyncItem[] = []): void {
  for (const item of items)
    item.promise = wrap(routes, () => `async prop ${item.key ?? 'without a key'}`, item.promise);
}

export function tracePageLoaders(config: Registry, all: RouteDefinition[]): void {
  if (blocks.enabled) traceBlocks(config.blocks.blocksConfig, new Set());
  if (!routes.enabled) return;
  for (const route of all) {
    if (route.loader) route.loader = wrap(routes, () => String(route.path), route.loader);
    traceItems((route.component as WithAsyncItems | undefined)?.reduxAsyncConnect);
  }
  config.settings.asyncPropsExtenders.push({
    path: '/',
    extend(items) {
      traceItems(items);
      return items;
    },
  });
}
