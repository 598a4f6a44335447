import { blocksConfigFor } from '../../document/containers';
import { applyBlockDefaults } from '../../document/defaults';
import { walkBlocks } from '../../document/walk';
import type { PageState } from '../../reducers/page';
import { config } from '../../registry/config';
import type { BlockLoaderContext } from '../../registry/types/blocks';
import type { BlockData, Content } from '../../registry/types/content';
import type { LoaderContext } from '../../registry/types/routes';
import { isMissingCode } from '../missingCode';
import { sendable, within } from '../routing/loaderLimits';

/**
 * A copied page has the same block ids as its original. So may the children of a container that
 * was copied in Volto, and those are told apart by their `data`.
 */
export const blockDataKey = (path: string, id: string, data?: BlockData): string =>
  `${path}#${id}${data ? JSON.stringify(data) : ''}`;

function reportFailure(type: string, path: string, error: unknown): void {
  console.error(`The loader of the "${type}" block failed on ${path || '/'}:`, error);
}

/** Rejects only if the loader's code could not be fetched, which is worth another try. */
export async function runBlockLoader(context: BlockLoaderContext): Promise<{ value?: unknown }> {
  const type = context.data['@type'];
  try {
    return { value: sendable(await context.blocksConfig[type]?.loader?.(context)) };
  } catch (error) {
    if (isMissingCode(error)) throw error;
    reportFailure(type, context.path, error);
    return {};
  }
}

/** Runs the loaders of all blocks at once, nested ones too. None of them can fail the page. */
export async function loadBlocks(
  content: Content,
  context: LoaderContext,
): Promise<PageState['blockData']> {
  const results: PageState['blockData'] = {};
  const visits = walkBlocks(content);
  const work = visits.flatMap((visit) => {
    const { id, data: stored } = visit;
    const blocksConfig = blocksConfigFor(visit, config.blocks.blocksConfig);
    const { loader, getAsyncData, view } = blocksConfig[stored['@type']] ?? {};
    // A view in a chunk of its own is fetched first, so that the page does not jump when it comes.
    const code = __SERVER__ ? undefined : (view as { load?: () => unknown } | undefined)?.load?.();
    // As in Volto, `getAsyncData` is for the server: its blocks fetch for themselves in the browser.
    const prefetch = __SERVER__ ? getAsyncData : undefined;
    if (!loader && !prefetch && !code) return [];
    const run = async (): Promise<void> => {
      const data = applyBlockDefaults({ data: stored, intl: context.intl, blocksConfig });
      const blockContext = { ...context, id, data, content, blocksConfig };
      const loading =
        loader &&
        runBlockLoader(blockContext).then((result) => {
          const hasTwin = visits.some((other) => other.id === id && other !== visit);
          results[blockDataKey(context.path, id, hasTwin ? data : undefined)] = result;
        });
      await Promise.all([code, loading, ...(prefetch?.(blockContext) ?? [])]);
    };
    return [run().catch((error: unknown) => reportFailure(stored['@type'], context.path, error))];
  });
  // A loader that is late has no entry, so the browser runs it.
  if (work.length > 0)
    await within(config.settings.blockLoaderTimeout, Promise.all(work)).catch(() => undefined);
  return { ...results };
}
