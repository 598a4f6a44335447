import type { Context, RequestContext } from './context';

/** For hooks: the request behind a change, which jobs and commands do not have. */
export function requestOf(context: Context): RequestContext | undefined {
  return 'request' in context ? (context as RequestContext) : undefined;
}
