import fs from 'node:fs';
import path from 'node:path';
import type { Compiler, Stats } from 'webpack';
import type { Site } from '../site';
import { problemsOf } from '../webpack/problems';
import { statsFile } from '../webpack/statsPlugin';
import type { ServerProcess } from './ServerProcess';

/** Reports on each round of builds, and restarts the server if what it runs has changed. */
export function followBuilds(
  site: Site,
  compilers: Record<'browser' | 'server', Compiler>,
  server: ServerProcess,
): void {
  const results = new Map<Compiler, Stats>();
  let running: string | undefined;
  let lastReport = '';
  let turn = Promise.resolve();

  function report(finished: Stats[]): void {
    const warnings = problemsOf(site, finished, 'warnings').map((text) => `Warning: ${text}`);
    const text = [...warnings, ...problemsOf(site, finished, 'errors')].join('\n\n');
    if (text !== lastReport) console.error(text || 'That is mended.');
    lastReport = text;
  }

  async function settle(): Promise<void> {
    if (results.size < 2) return;
    const finished = [...results.values()];
    report(finished);
    if (finished.some((stats) => stats.hasErrors())) return server.release();
    const built = `${results.get(compilers.server)?.hash} ${fs.readFileSync(path.join(site.output, statsFile))}`;
    if (built === running && server.isRunning) return server.release();
    running = built;
    await server.restart();
  }

  for (const compiler of Object.values(compilers)) {
    compiler.hooks.watchRun.tap('quoin', () => {
      results.delete(compiler);
      server.hold();
    });
    compiler.hooks.done.tap('quoin', (stats) => {
      results.set(compiler, stats);
      turn = turn.then(settle);
    });
  }
}
