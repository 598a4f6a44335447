import { Console } from 'node:console';
import fs from 'node:fs';
import { traceOf } from '../../server/trace/timed';
import { checkPackage } from '../inspect/checkPackage';
import { historyOf } from '../inspect/history';
import { observe } from '../inspect/observe';
import { withPackage } from '../inspect/openPackage';
import { overviewOf } from '../inspect/overview';
import { checkLines, historyLines, overviewLines } from '../inspect/wording';
import { loadProject } from '../project';
import { loadEnvironment } from '../razzle/environment';

interface Options {
  why?: string;
  check?: string;
  json?: boolean;
}

interface Answer {
  data: object;
  lines: string[];
  failed: boolean;
}

function check(given: string): Answer {
  const root = fs.realpathSync('.');
  const packages = withPackage(given, root, (folder) => checkPackage(folder, root));
  const failed = packages.some(({ findings }) => findings.some(({ fatal }) => fatal));
  return { data: { packages }, lines: checkLines(packages), failed };
}

async function inspect(why?: string): Promise<Answer> {
  const project = loadProject();
  // Only now: `--check` has no use for webpack, which takes a second to load.
  const { buildProbe }: typeof import('../inspect/buildProbe') =
    module.require('../inspect/buildProbe');
  const built = await traceOf('tooling').time('compile the configuration', () =>
    buildProbe(project),
  );
  const { steps, failure } = observe(built.probe);
  const problems = [
    ...built.problems,
    ...(failure ? [`Configuring stopped early. ${failure}`] : []),
  ];
  for (const problem of problems) console.error(`${problem}\n`);
  const failed = problems.length > 0;
  if (why === undefined) {
    const overview = overviewOf(project, steps);
    return { data: { ...overview, problems }, lines: overviewLines(overview), failed };
  }
  const history = historyOf(steps, why);
  return { data: { ...history, problems }, lines: historyLines(history), failed };
}

export async function addons({ why, check: given, json }: Options): Promise<void> {
  loadEnvironment('production');
  // What add-ons log must not end up in the report.
  globalThis.console = new Console(process.stderr);
  // Nor may their stray promises end it, such as those for code that was not compiled.
  process.on('unhandledRejection', () => undefined);
  const { data, lines, failed } = given === undefined ? await inspect(why) : check(given);
  // Names come from packages, and a terminal would obey their control characters.
  const text = json
    ? JSON.stringify(data, null, 2)
    : lines.map((line) => line.replace(/\p{Cc}/gu, '?')).join('\n');
  // An add-on may have started a timer.
  process.stdout.write(`${text}\n`, () => process.exit(Number(failed)));
}
