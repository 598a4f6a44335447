import { createRequire } from 'node:module';
import path from 'node:path';
import { isFile, shown } from '../files';
import { UserError } from '../UserError';

export function serve({ out }: { out: string }): void {
  const server = path.resolve(out, 'server.js');
  if (!isFile(server))
    throw new UserError(`There is no ${shown(server)}. Run "quoin build" first.`);
  createRequire(server)(server);
}
