import type { Stats, StatsError } from 'webpack';
import { explainMissingLoader } from '../addons/loaderModule';
import { isCompatRequest } from '../compat/offers';
import { isInside, shown } from '../files';
import type { Project } from '../project';

const MISSING_NAME = /^export '(.+?)' .*was not found in '(.+?)'.*/;
const MISSING_MODULE = /^Module not found: Error: Can't resolve '(.+?)'.*/s;
const SEE = 'See docs/volto-modules.md.';

const exportCalled = (name: string): string =>
  name === 'default' ? 'the default export' : `the export "${name}"`;

function describe(project: Project, problem: StatsError): string {
  const missingLoader = explainMissingLoader(project, problem.message);
  if (missingLoader) return missingLoader;
  const message = problem.message
    .replace(/^Module build failed \(from .*\):\n/gm, '')
    .replace(/^\s+at .*(:\d+:\d+\)?|<anonymous>\)|<unknown>)$/gm, '')
    .replace(/^Stack backtrace:[\s\S]*/m, '')
    .replace(/ \(possible exports: .*\)/, '')
    .replace(MISSING_NAME, (text, name: string, request: string) =>
      isCompatRequest(request) ? `Quoin lacks ${exportCalled(name)} of "${request}". ${SEE}` : text,
    )
    .replace(MISSING_MODULE, (text, request: string) =>
      isCompatRequest(request) ? `Quoin lacks the module "${request}". ${SEE}` : text,
    )
    .trim();
  // An identifier is the module's type, loaders and file, joined by "|" and "!".
  const file = problem.moduleIdentifier
    ?.split('!')
    .at(-1)
    ?.split('|')
    .find((part) => /[/\\]/.test(part));
  if (!file) return message;
  const addon = project.addons.findLast(({ root }) => isInside(root, file));
  return `${shown(file)}${addon ? ` (add-on "${addon.name}")` : ''}:\n${message}`;
}

/** What went wrong, without stack traces, and once even if both bundles met it. */
export function problemsOf(
  project: Project,
  results: Stats[],
  kind: 'errors' | 'warnings',
): string[] {
  const problems = results.flatMap(
    (stats) => stats.toJson({ all: false, [kind]: true })[kind] ?? [],
  );
  // The CSS extractor reports a stylesheet's error a second time, wrapped in its own.
  const original = problems.filter(
    ({ message }) => !message.includes('HookWebpackError: Module build failed'),
  );
  return [...new Set(original.map((problem) => describe(project, problem)))];
}
