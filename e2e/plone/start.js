// Installs Plone into a cached virtual environment, then serves a new site on loopback.
// Usage: node start.js <folder> <port> <admin password>. Without arguments, it only installs.
const { execFileSync, spawn } = require('node:child_process');
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

const requirements = path.join(__dirname, 'requirements.txt');
const version = createHash('sha256')
  .update(fs.readFileSync(requirements))
  .digest('hex')
  .slice(0, 12);
const cache = process.env.XDG_CACHE_HOME || path.join(os.homedir(), '.cache');
const environment = path.join(cache, 'quoin', `plone-${version}`);
const python = path.join(environment, 'bin', 'python');
const complete = path.join(environment, 'complete');

if (!fs.existsSync(complete)) {
  console.error(`Installing Plone into ${environment}`);
  const run = (command, ...args) => execFileSync(command, args, { stdio: 'inherit' });
  run(process.env.PYTHON || 'python3', '-m', 'venv', '--clear', environment);
  run(python, '-m', 'pip', 'install', '--quiet', '--no-deps', '--no-compile', '-r', requirements);
  fs.writeFileSync(complete, '');
}

if (process.argv.length === 2) process.exit();

const server = spawn(
  python,
  ['-W', 'ignore', path.join(__dirname, 'serve.py'), ...process.argv.slice(2)],
  {
    stdio: 'inherit',
  },
);
server.on('exit', (code) => process.exit(code ?? 1));
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => server.kill(signal));
