import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { quoinRoot } from '../files';

export type Files = Record<string, string | Buffer | object>;

const made: string[] = [];
afterAll(() => made.forEach((root) => fs.rmSync(root, { recursive: true })));

export function writeFiles(root: string, files: Files) {
  for (const [name, content] of Object.entries(files)) {
    const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), isRaw ? content : JSON.stringify(content));
  }
}

/** A temporary folder with these files. Objects are saved as JSON. */
export function scratchProject(files: Files) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'quoin-')));
  made.push(root);
  writeFiles(root, { 'package.json': {}, ...files });
  return root;
}

export function addon(
  folder: string,
  manifest: object = {},
  source = 'export default (config) => config;',
): Files {
  return {
    [`${folder}/package.json`]: { name: path.basename(folder), ...manifest },
    [`${folder}/src/index.js`]: source,
  };
}

export const read = (root: string, name: string) => fs.readFileSync(path.join(root, name), 'utf8');

export function runNode(root: string, script: string, args: string[] = [], env = {}) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [path.resolve(quoinRoot, script), ...args],
    {
      cwd: root,
      env: { ...process.env, ADDONS: '', ...env },
      encoding: 'utf8',
    },
  );
  return { status, output: stdout + stderr };
}

export const quoin = (root: string, ...args: string[]) => runNode(root, 'bin/quoin.js', args);
