import { isBuiltin } from 'node:module';
import path from 'node:path';
import { inNodeModules } from '../addons/locate';
import type { Addon } from '../addons/resolveAddons';
import { barrels } from '../compat/barrels';
import { exportedNames } from '../compat/exportedNames';
import { locate } from '../compat/locate';
import { isCompatRequest, offers } from '../compat/offers';
import { entryPoints } from '../entryPoints';
import { findSource, isFile, quoinRoot } from '../files';
import type { Import } from './packageImports';

/** The package that is being checked, and the project that it would join. */
export interface Setting {
  addon: Addon;
  /** The packages that are installed along with it. */
  brings: string[];
  projectRoot: string;
}

export interface Verdict {
  /** The package's own file that the import leads to. */
  leadsTo?: string;
  faults?: Array<{ name?: string; reason: string; fatal: boolean }>;
}

const GENERATED =
  /^(volto-themes\/|addonsThemeCustomizations|quoin-generated\/|@(root|package)\/theme(\.js)?$)/;
const PACKAGE_NAME = /^(@[^/]+\/)?[^/]+/;

const lacking = (reason: string): Verdict => ({ faults: [{ reason, fatal: true }] });

function fileAt(stem: string): string | undefined {
  return [stem, findSource(stem), `${stem}.json`, findSource(path.join(stem, 'index'))].find(
    (file) => file && isFile(file),
  );
}

function ownFile(...stems: string[]): Verdict {
  const leadsTo = stems.map(fileAt).find(Boolean);
  return leadsTo ? { leadsTo } : lacking('the package has no such file');
}

function missingNames(names: string[], has: (name: string) => boolean): Verdict {
  const missing = names.filter((name) => !has(name));
  return {
    faults: missing.map((name) => ({ name, reason: 'Quoin has no such export', fatal: true })),
  };
}

function judgeVoltos({ request, names }: Import): Verdict {
  if (!offers(request))
    return lacking(
      `Quoin has no such module${names.length > 0 ? ` (for ${names.join(', ')})` : ''}`,
    );
  const warning = locate(request)?.warning;
  if (warning) return { faults: [{ reason: warning, fatal: false }] };
  return missingNames(names, (name) => offers(request, name));
}

/** Looks for a module where the build would. */
export function judgeImport(
  { addon, brings, projectRoot }: Setting,
  file: string,
  found: Import,
): Verdict {
  const request = found.request.replace(/^quoin-original\/|\?.*/g, '');
  if (request.startsWith('.')) return ownFile(path.resolve(path.dirname(file), request));
  const name = PACKAGE_NAME.exec(request)?.[0] ?? request;
  const rest = request.slice(name.length);
  if (name === addon.name)
    return rest
      ? ownFile(path.dirname(addon.main) + rest, addon.root + rest)
      : { leadsTo: addon.main };
  if (GENERATED.test(request) || isBuiltin(request)) return {};

  const inProject = /^@(?:root|package)\/(.*)/.exec(request)?.[1];
  if (inProject !== undefined)
    return fileAt(path.join(projectRoot, 'src', inProject))
      ? {}
      : lacking("the project's src/ has no such file");
  if (name === 'quoin-cms') {
    const entry = new Map(entryPoints()).get(request);
    if (!entry) return lacking('Quoin has no such entry point');
    return entry.endsWith('.json')
      ? {}
      : missingNames(found.names, (one) => exportedNames(entry).has(one));
  }

  const isThere =
    brings.includes(name) ||
    [addon.root, projectRoot, quoinRoot].some((from) => inNodeModules(from, name));
  const givesWay =
    isThere && barrels.some(({ module, isFallback }) => isFallback && module === name);
  if (isCompatRequest(request) && !givesWay) return judgeVoltos({ ...found, request });
  return isThere
    ? {}
    : lacking(`neither Quoin nor the add-on brings this package; run "npm install ${name}"`);
}
