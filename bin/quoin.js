#!/usr/bin/env node
require('./checkNode');
require('./loadTypeScript');
require('../src/tooling/cli.ts').run(process.argv);
