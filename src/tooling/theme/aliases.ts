import path from 'node:path';
import { isFile, quoinRoot } from '../files';
import type { Project } from '../project';
import { semanticRoot } from '../semantic/stylesheets';
import { themeEntry } from './themeEntry';

export type Aliases = Record<string, string | string[]>;

const CONFIG = '../../theme.config';
const ours = path.join(quoinRoot, 'theme/semantic');
const semanticThemes = path.join(semanticRoot, 'themes');
const pastanaga = [ours, path.join(semanticThemes, 'default')];

/** The theme add-on's folder, or else the project's own `theme/`. */
function siteFolder({ root, theme }: Project): string {
  return theme?.folder ?? path.join(root, 'theme');
}

/** The names by which scripts and stylesheets reach the theme. The first that matches counts. */
export function themeAliases(project: Project): Aliases {
  const own = path.join(siteFolder(project), 'theme.config');
  return {
    // Add-ons set this one in razzle.extend.js, so every other path to the file leads to it.
    [`${CONFIG}$`]: isFile(own) ? own : path.join(ours, 'theme.config'),
    'quoin-generated/theme$': themeEntry(project) ?? path.join(ours, 'extras/extras.less'),
    'quoin-site-theme': siteFolder(project),
    // Each component's styles come with the code that uses it, which leaves only the globals.
    'semantic-ui-less/semantic.less$': path.join(ours, 'globals.less'),
    'volto-themes/pastanaga': pastanaga,
    'volto-themes/default/extras': path.join(ours, 'extras'),
    'volto-themes': semanticThemes,
    // What `@fontPath: '../../@{theme}/assets/fonts'` comes to.
    [path.join(semanticThemes, 'pastanaga')]: pastanaga,
  };
}

/** Paths that LESS files use for a Volto project's layout. A file that is really there wins. */
export function lessAliases(project: Project): Aliases {
  const ofProject = path.join(project.root, 'theme/theme.config');
  const configs = [
    ...Array.from({ length: 12 }, (_, depth) => `${'../'.repeat(depth + 1)}theme.config`),
    ...(isFile(ofProject) ? [] : [ofProject]),
  ].filter((request) => request !== CONFIG);
  return {
    ...Object.fromEntries(configs.map((request) => [`${request}$`, CONFIG])),
    '@plone/volto/../theme/themes/pastanaga': pastanaga,
    '@plone/volto/../theme/themes': semanticThemes,
    // A project's `@siteFolder`, seen from Semantic UI.
    '../../theme': siteFolder(project),
  };
}
