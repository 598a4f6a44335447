import { createRequire } from 'node:module';
import path from 'node:path';

/** Sets NODE_ENV and reads the project's `.env` files. Variables that are already set win. */
export function loadEnvironment(mode: 'development' | 'production'): void {
  process.env.NODE_ENV = mode;
  createRequire(__filename)('razzle/config/env').setupEnvironment({ dotenv: path.resolve('.env') });
}
