import type { Content } from '../../registry/types/content';
import type { LoaderContext, RouteLoaderContext } from '../../registry/types/routes';
import { viewFor } from './viewFor';

export type ViewLoader = (content: Content, context: LoaderContext) => unknown;

/** Fetches the code of the content's view and runs its `loader`, whose result is its `loaded`. */
export async function loadContentView(context: RouteLoaderContext): Promise<unknown> {
  const content = await context.content;
  const view = viewFor(content) as { load?: () => unknown; loader?: ViewLoader };
  const [loaded] = await Promise.all([view.loader?.(content, context), view.load?.()]);
  return loaded;
}
