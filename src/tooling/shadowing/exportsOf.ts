import fs from 'node:fs';
import { parseSync } from '@swc/core';
import type { ModuleItem, Pattern } from '@swc/core';
import { dialects } from '../dialects';

function boundBy(pattern: Pattern | undefined): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.value];
    case 'ArrayPattern':
      return pattern.elements.flatMap(boundBy);
    case 'ObjectPattern':
      return pattern.properties.flatMap((property) => {
        if (property.type === 'KeyValuePatternProperty') return boundBy(property.value);
        return boundBy(property.type === 'RestElement' ? property.argument : property.key);
      });
    default:
      return [];
  }
}

function namesIn(item: ModuleItem): string[] {
  switch (item.type) {
    case 'ExportDefaultExpression':
    case 'ExportDefaultDeclaration':
      return ['default'];
    case 'ExportNamedDeclaration':
      return item.specifiers.flatMap((specifier) => {
        if (specifier.type === 'ExportNamespaceSpecifier') return specifier.name.value;
        if (specifier.type === 'ExportDefaultSpecifier') return specifier.exported.value;
        if (item.typeOnly || specifier.isTypeOnly) return [];
        return (specifier.exported ?? specifier.orig).value;
      });
    case 'ExportDeclaration': {
      const { declaration } = item;
      if (declaration.type === 'VariableDeclaration')
        return declaration.declarations.flatMap(({ id }) => boundBy(id));
      return 'identifier' in declaration ? [declaration.identifier.value] : [];
    }
    default:
      return [];
  }
}

/** The names that a file exports itself. Anything but an ES module counts as one default export. */
export function exportsOf(file: string): string[] {
  const parser = dialects.find(({ test }) => test.test(file))?.parser;
  if (!parser) return ['default'];
  try {
    const { body } = parseSync(fs.readFileSync(file, 'utf8'), parser);
    const isModule = body.some(({ type }) => /^(Import|Export)/.test(type));
    return isModule ? [...new Set(body.flatMap(namesIn))] : ['default'];
  } catch {
    // The file's own compilation reports the fault, with its line.
    return ['default'];
  }
}
