import type { Compiler } from 'webpack';
import { traceOf } from '../../server/trace/timed';

export function traceCompiler({ hooks, name }: Compiler): void {
  const trace = traceOf('tooling');
  if (!trace.enabled) return;
  let end: (outcome: string) => void;
  hooks.compile.tap('quoin-trace', () => {
    end = trace.begin(`compile the ${name} bundle`);
  });
  hooks.done.tap('quoin-trace', ({ compilation }) => end(`(${compilation.modules.size} modules)`));
}
