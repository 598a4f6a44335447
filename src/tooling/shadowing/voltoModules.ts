import path from 'node:path';
import { locate } from '../compat/locate';
import { offers } from '../compat/offers';
import { isInside, quoinRoot } from '../files';
import { exportsOf } from './exportsOf';

/** The name that a module's default export has in its barrel. */
export function nameInBarrel(request: string): string | undefined {
  return locate(request)?.aliases?.default;
}

/** Every path below a barrel leads somewhere, so a shadow counts if it replaces a name that exists. */
export function replacesVoltoModule(request: string, shadow: string): boolean {
  const location = locate(request);
  if (!location || location.warning || request.endsWith('.less')) return false;
  if (location.barrel === request || offers(request, 'default')) return true;
  return exportsOf(shadow).some((name) => offers(request, name));
}

/** The adapters reach one another by Volto's names too, and mean the originals. */
export function isCompatIssuer(issuer: string): boolean {
  return issuer.startsWith('data:') || isInside(path.join(quoinRoot, 'src/compat'), issuer);
}
