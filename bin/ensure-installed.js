// Runs before anything is installed, so it can use only Node's own modules.
require('./checkNode');
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const root = path.join(__dirname, '..');

function changedAt(file) {
  return fs.statSync(path.join(root, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

// npm and Yarn each write one of these when an install has finished.
const receipts = ['.package-lock.json', '.yarn-integrity', '.yarn-state.yml'];
const installedAt = Math.max(...receipts.map((file) => changedAt(`node_modules/${file}`)));
// `npm install` saves the lock file a moment after its receipt.
const slackMs = 5000;

if (!installedAt || installedAt + slackMs < changedAt('package-lock.json')) {
  console.log('Installing dependencies with "npm ci"…');
  // Yarn passes its own settings to scripts under npm's names, its registry among them.
  const underYarn = process.env.npm_config_user_agent?.startsWith('yarn');
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !(underYarn && name.startsWith('npm_'))),
  );
  const { status } = spawnSync('npm ci --include=dev --no-audit --no-fund', {
    cwd: root,
    env,
    shell: true,
    stdio: 'inherit',
  });
  if (status !== 0) {
    console.error('"npm ci" failed. Mend what it reports above, then try again.');
    process.exit(1);
  }
}
