import { existsSync, readdirSync } from 'node:fs';
import express from 'express';
import type { RequestHandler } from 'express';

const HASHED = 'static';
const WELL_KNOWN = '.well-known';

/** Serves the build's public folder. A request for a page does not touch the disk. */
export function staticFiles(folder: string): RequestHandler {
  const list = (): Set<string> => new Set(existsSync(folder) ? readdirSync(folder) : []);
  const atStart = list();
  const options = { index: false, redirect: false };
  const plain = express.static(folder, options);
  const hashed = express.static(folder, { ...options, immutable: true, maxAge: '1y' });
  const dotted = express.static(folder, { ...options, dotfiles: 'allow' });
  return (request, response, next) => {
    const first = decodeURIComponent(request.path.split('/', 2)[1] ?? '');
    if (first === HASHED) {
      hashed(request, response, () => response.status(404).type('text').send('No such file.'));
    } else if ((__DEVELOPMENT__ ? list() : atStart).has(first)) {
      // The one name with a dot that is meant to be public.
      const isWellKnown =
        first === WELL_KNOWN && !/.[/\\]\./.test(decodeURIComponent(request.path));
      (isWellKnown ? dotted : plain)(request, response, next);
    } else next();
  };
}
