import quoin from '../../../package.json';

/** What checking and testing a project takes. A production install leaves these out. */
const tools = [
  '@testing-library/dom',
  '@testing-library/react',
  '@types/history',
  '@types/jest',
  '@types/loadable__component',
  '@types/node',
  '@types/react',
  '@types/react-dom',
  '@types/react-router-dom',
  'jest',
  'jest-environment-jsdom',
  'typescript',
] as const;

/** A new site's package.json. `source` is a git URL or a file, never a version in a registry. */
export function siteManifest(name: string, source: string): object {
  return {
    name,
    private: true,
    engines: quoin.engines,
    addons: quoin.addons,
    scripts: {
      start: 'quoin start',
      build: 'quoin build',
      'start:prod': 'node build/server.js',
      i18n: 'quoin i18n',
      test: 'tsc && quoin test',
      // Where Quoin is not installed yet, `npx quoin` would ask the registry for that name.
      quoin: 'quoin',
    },
    dependencies: { [quoin.name]: source },
    devDependencies: Object.fromEntries(tools.map((tool) => [tool, quoin.devDependencies[tool]])),
    // Yarn would give the router's types those of a newer React.
    resolutions: { '@types/react': quoin.devDependencies['@types/react'] },
  };
}
