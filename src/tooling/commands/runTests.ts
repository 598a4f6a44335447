import { createRequire } from 'node:module';
import path from 'node:path';
import { inNodeModules } from '../addons/locate';
import { jestConfig } from '../jest/config';
import { loadProject } from '../project';
import { readJsonObject } from '../readJson';
import { UserError } from '../UserError';

const packages = ['jest', 'jest-environment-jsdom'];
// Razzle brings Jest 26 with it, which is no use: it cannot read `exports`.
const oldestJest = 29;

function findPackage(root: string, name: string): string {
  const folder = inNodeModules(root, name);
  const version = folder && readJsonObject(path.join(folder, 'package.json')).version;
  if (folder && parseInt(String(version)) >= oldestJest) return folder;
  throw new UserError(
    `"quoin test" needs ${name} ${oldestJest} or newer in the project. ` +
      `Run "npm install --save-dev ${packages.map((one) => `${one}@30`).join(' ')}".`,
  );
}

export async function runTests(options: string[]): Promise<void> {
  const project = loadProject();
  for (const name of packages) findPackage(project.root, name);
  process.env.NODE_ENV = 'test';
  const jest = createRequire(path.join(project.root, 'package.json'))('jest');
  await jest.run(['--config', JSON.stringify(jestConfig(project)), ...options]);
}
