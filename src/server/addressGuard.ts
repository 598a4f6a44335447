import type { RequestHandler } from 'express';

const MAX_PATH_LENGTH = 2048;

// Zope reads these as orders: to leave the site's folder, or to take on another address.
const TRAVERSAL = /(^|[/\\])(\.\.?|VirtualHostBase|VirtualHostRoot|_vh_[^/]*)([/\\]|$)/;

/** Why a request's path is refused, if it is. */
export function pathProblem(path: string): string | undefined {
  if (path.length > MAX_PATH_LENGTH)
    return `The path is longer than ${MAX_PATH_LENGTH} characters.`;
  let decoded: string;
  try {
    decoded = decodeURIComponent(path);
  } catch {
    return 'The path has a malformed percent escape.';
  }
  if (!decoded.startsWith('/')) return 'The path does not start with a slash.';
  if (/\p{Cc}/u.test(decoded)) return 'The path has a control character.';
  if (TRAVERSAL.test(decoded)) return 'The path has a reserved segment.';
  if (decoded.includes('++api++', 2)) return '++api++ may only come at the start of the path.';
  return undefined;
}

export const addressGuard: RequestHandler = (request, response, next) => {
  const problem = pathProblem(request.url.replace(/\?.*/s, ''));
  if (problem) response.status(400).type('text').send(problem);
  else next();
};
