import { ChunkExtractorManager } from '@loadable/server';
import type { ChunkExtractor } from '@loadable/server';
import type { History } from 'history';
import { renderToString } from 'react-dom/server';
import { updatePage } from '../../reducers/page';
import type { AppStore } from '../../registry/types/requests';
import type { RouteDefinition } from '../../registry/types/routes';
import { App } from '../../site/App';
import { mergeHead } from '../../site/head/headTags';
import type { Head, HeadPart } from '../../site/head/headTags';
import { HeadContext } from '../../site/head/useHead';

interface Options {
  store: AppStore;
  history: History;
  routes: RouteDefinition[];
}

export interface RenderedApp {
  markup: string;
  head: Head;
  /** The lazy chunks that the render used. */
  chunks: string[];
}

function renderOnce(options: Options, reportFailure?: (id: string) => void): RenderedApp {
  const headParts: HeadPart[] = [];
  const chunks = new Set<string>();
  // A real extractor searches the build's statistics on every request; only the names are needed.
  const extractor = { addChunk: (name: string) => chunks.add(name) } as unknown as ChunkExtractor;
  const markup = renderToString(
    <ChunkExtractorManager extractor={extractor}>
      <HeadContext.Provider value={headParts}>
        <App {...options} reportFailure={reportFailure} />
      </HeadContext.Provider>
    </ChunkExtractorManager>,
  );
  return { markup, head: mergeHead(headParts), chunks: [...chunks] };
}

/**
 * Renders the page. If that throws, a second pass finds the parts to blame and a third leaves
 * them out, so sound pages pay nothing for it. A fault anywhere else gives the error page.
 */
export function renderApp(options: Options, onFault: (error: unknown) => void): RenderedApp {
  try {
    return renderOnce(options);
  } catch (error) {
    onFault(error);
  }
  try {
    const failed = new Set<string>();
    renderOnce(options, (id) => failed.add(id));
    options.store.dispatch(updatePage({ failedParts: [...failed] }));
    return renderOnce(options);
  } catch {
    options.store.dispatch(updatePage({ status: 500 }));
    return renderOnce(options);
  }
}
