// npm's `prepare` step: writes types/ when Quoin is packed, or is installed from a git URL.
const fs = require('node:fs');
const path = require('node:path');

const root = path.join(__dirname, '..');
const { npm_command: command, npm_config_local_prefix: project } = process.env;

// An installed copy has its declarations already, and neither a lock file nor the compiler.
const isCheckout = fs.existsSync(path.join(root, 'package-lock.json'));
// Work in the checkout uses the sources, so installing its own dependencies need not wait.
const isOwnInstall =
  ['install', 'ci'].includes(command) && Boolean(project) && fs.realpathSync(project) === root;

if (isCheckout && !isOwnInstall) {
  require('./ensure-installed');
  require('./loadTypeScript');
  require('../src/tooling/package/writeDeclarations.ts').writeDeclarations();
}
