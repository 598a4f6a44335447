import fs from 'node:fs';
import { parseSync } from '@swc/core';
import type { ModuleItem } from '@swc/core';
import { isRecord } from '../../document/guards';
import { dialects } from '../dialects';

export interface Import {
  request: string;
  /** `default` among them. Empty if the module as a whole is wanted. */
  names: string[];
}

type Node = Record<string, unknown>;

/** Every node outside types, whose imports the compiler drops. */
function* nodesIn(value: unknown): Generator<Node> {
  if (Array.isArray(value)) for (const item of value) yield* nodesIn(item);
  if (!isRecord(value) || Array.isArray(value)) return;
  if (/^Ts(Type(Annotation|Alias|Param|Reference|Query)|Interface)/.test(String(value.type)))
    return;
  yield value;
  for (const [key, child] of Object.entries(value))
    if (key !== 'span' && key !== 'implements') yield* nodesIn(child);
}

const textOf = (node: unknown, type: string): string | undefined =>
  isRecord(node) && node.type === type ? String(node.value) : undefined;

/** `import('x')` and `require('x')`. */
function calledFor({ type, callee, arguments: given }: Node): Import[] {
  if (type !== 'CallExpression' || !isRecord(callee) || !Array.isArray(given)) return [];
  const request = textOf(given[0]?.expression, 'StringLiteral');
  const loads = callee.type === 'Import' || textOf(callee, 'Identifier') === 'require';
  return loads && request ? [{ request, names: [] }] : [];
}

function declaredBy(item: ModuleItem, code: Node[], isTyped: boolean): Import[] {
  if (item.type === 'ExportAllDeclaration') return [{ request: item.source.value, names: [] }];
  if (item.type === 'ExportNamedDeclaration' && item.source && !item.typeOnly) {
    const names = item.specifiers.flatMap((part) => {
      if (part.type === 'ExportSpecifier') return part.isTypeOnly ? [] : [part.orig.value];
      return part.type === 'ExportDefaultSpecifier' ? ['default'] : [];
    });
    return [{ request: item.source.value, names }];
  }
  if (item.type !== 'ImportDeclaration' || item.typeOnly) return [];
  // A name that is never used as a value does not fail a build.
  const used = item.specifiers.filter(({ local }) =>
    code.some((node) => textOf(node, 'Identifier') === local.value),
  );
  if (isTyped && item.specifiers.length > 0 && used.length === 0) return [];
  const names = used.flatMap((part) => {
    if (part.type === 'ImportDefaultSpecifier') return ['default'];
    if (part.type === 'ImportSpecifier') return [(part.imported ?? part.local).value];
    return code
      .filter(({ object }) => textOf(object, 'Identifier') === part.local.value)
      .flatMap(({ property }) => textOf(property, 'Identifier') ?? []);
  });
  return [{ request: item.source.value, names: [...new Set(names)] }];
}

export const isScript = (file: string): boolean => dialects.some(({ test }) => test.test(file));

/** What a script imports, read and not run. Throws if it cannot be parsed. */
export function importsOf(file: string): Import[] {
  const parser = dialects.find(({ test }) => test.test(file))?.parser;
  if (!parser) return [];
  const { body } = parseSync(fs.readFileSync(file, 'utf8'), { ...parser, target: 'es2022' });
  const code = [...nodesIn(body.filter(({ type }) => type !== 'ImportDeclaration'))];
  return [
    ...body.flatMap((item) => declaredBy(item, code, parser.syntax === 'typescript')),
    ...code.flatMap(calledFor),
  ];
}
