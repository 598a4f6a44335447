// The sources of small modules that put a shadow's exports under the names that an importer expects.
import path from 'node:path';
import { quoinRoot, shown } from '../files';
import { UserError } from '../UserError';
import type { CorePart } from './coreParts';
import { exportsOf } from './exportsOf';

export const ORIGINAL = 'quoin-original/';

/** An export, and the module that has it. */
export type Source = [name: string, request: string];

const quote = JSON.stringify;

export function reexports(rest: string | undefined, named: Map<string, Source>): string {
  const lines = [...named].map(
    ([as, [name, request]]) => `export { ${name} as ${as} } from ${quote(request)};`,
  );
  return [...(rest ? [`export * from ${quote(rest)};`] : []), ...lines].join('\n');
}

export function namedExports(file: string): Array<[string, Source]> {
  return exportsOf(file).flatMap((name) => (name === 'default' ? [] : [[name, [name, file]]]));
}

/** The part as the shadow `file` has it, or without one as Quoin has it. */
export function sourceOf(part: CorePart, file: string | undefined): Source {
  if (!file) return [part.name, ORIGINAL + part.file];
  if (file.endsWith('.svg')) return ['default', `${file}?url`];
  const names = exportsOf(file);
  const name = ['default', part.name].find((candidate) => names.includes(candidate));
  if (name) return [name, file];
  throw new UserError(
    `${shown(file)} shadows ${part.volto}, but has no default export. Export the component as its default.`,
  );
}

/** Takes the place of Quoin's own file. */
export function quoinFacade(part: CorePart, file: string): string {
  return reexports(ORIGINAL + part.file, new Map([[part.name, sourceOf(part, file)]]));
}

/** Stands at Volto's path for the part. */
export function voltoFacade(part: CorePart, file: string | undefined): string {
  return reexports(file, new Map([['default', sourceOf(part, file)]]));
}

/** The same for an editing component, which visitors must not download. */
export function lazyFacade({ file, name }: CorePart): string {
  return [
    `import { lazyModule } from ${quote(path.join(quoinRoot, 'src/site/lazyModule.tsx'))};`,
    `const edit = lazyModule(() => import(/* webpackChunkName: "block-edits" */ ${quote(file)}));`,
    `export default edit.component(${quote(name)});`,
  ].join('\n');
}
