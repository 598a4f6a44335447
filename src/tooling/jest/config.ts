import path from 'node:path';
import { entryPoints } from '../entryPoints';
import { namesIn, quoinRoot, sourceExtensions } from '../files';
import type { Project } from '../project';

const here = (name: string): string => path.join(__dirname, name);
const literally = (text: string): string => text.replace(/[^\w/@-]/g, '\\$&');

/** Jest's settings for a project: modules mean what they mean in the browser's build. */
export function jestConfig({ root, addons }: Project): object {
  const folders = ['src', 'addons'].filter((name) => namesIn(path.join(root, name)).length > 0);
  const aliases = [
    ...entryPoints().map(([name, file]) => [`^${literally(name)}$`, file]),
    ...addons.flatMap(({ name, main, root: folder }) => [
      [`^${literally(name)}$`, main],
      [`^${literally(name)}/(.*)`, [path.dirname(main), folder].map((base) => `${base}/$1`)],
    ]),
  ];
  return {
    rootDir: root,
    roots: folders.length > 0 ? folders.map((name) => `<rootDir>/${name}`) : ['<rootDir>'],
    passWithNoTests: true,
    testEnvironment: 'jsdom',
    setupFiles: [here('browserGlobals.js')],
    globals: { __SERVER__: false, __CLIENT__: true, __DEVELOPMENT__: false },
    moduleFileExtensions: [...sourceExtensions.map((extension) => extension.slice(1)), 'json'],
    modulePaths: [root, quoinRoot].map((folder) => path.join(folder, 'node_modules')),
    moduleNameMapper: {
      '\\.(css|less|s[ac]ss)$': here('noStyles.js'),
      '^quoin-generated/locales$': here('noCatalogues.js'),
      ...Object.fromEntries(aliases),
      '^@(?:root|package)/(.*)': '<rootDir>/src/$1',
    },
    resolver: here('resolver.js'),
    transform: {
      '\\.[cm]?[jt]sx?$': here('scriptTransform.js'),
      '\\.svg$': here('svgTransform.js'),
      '\\.(png|jpe?g|gif|webp|avif|ico|woff2?|mp[34]|webm|pdf)$': here('fileTransform.js'),
    },
    // Quoin and installed add-ons are source, so the transform decides file by file.
    transformIgnorePatterns: [],
  };
}
