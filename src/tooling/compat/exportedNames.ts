import path from 'node:path';
import { parseFileSync } from '@swc/core';
import type { ModuleItem } from '@swc/core';
import { findSource } from '../files';

const known = new Map<string, Set<string>>();

function namesBehind(file: string, request: string): string[] {
  const stem = path.resolve(path.dirname(file), request);
  const source = findSource(stem) ?? findSource(path.join(stem, 'index'));
  return source ? [...exportedNames(source)].filter((name) => name !== 'default') : [];
}

function namesOf(file: string, item: ModuleItem): string[] {
  if (item.type === 'ExportAllDeclaration') return namesBehind(file, item.source.value);
  if (item.type.startsWith('ExportDefault')) return ['default'];
  if (item.type === 'ExportNamedDeclaration' && !item.typeOnly) {
    return item.specifiers.flatMap((specifier) =>
      specifier.type === 'ExportSpecifier' ? [(specifier.exported ?? specifier.orig).value] : [],
    );
  }
  if (item.type !== 'ExportDeclaration') return [];
  const { declaration } = item;
  if (declaration.type === 'VariableDeclaration')
    return declaration.declarations.flatMap(({ id }) => (id.type === 'Identifier' ? id.value : []));
  return 'identifier' in declaration ? [declaration.identifier.value] : [];
}

/** The values that one of Quoin's own files exports, read without running it. */
export function exportedNames(file: string): Set<string> {
  let names = known.get(file);
  if (!names) {
    const { body } = parseFileSync(file, { syntax: 'typescript', tsx: file.endsWith('x') });
    known.set(file, (names = new Set(body.flatMap((item) => namesOf(file, item)))));
  }
  return names;
}
