import postcss from 'postcss';
import type { Container } from 'postcss';
import { replaceNeutrals, restoreTokens } from './tokenColours';

function dropEmpty(container: Container): void {
  container.each((node) => {
    if (!('nodes' in node) || !node.nodes) return;
    dropEmpty(node as Container);
    if (node.nodes.length === 0) node.remove();
  });
}

/**
 * Puts a stylesheet in `@layer semantic`, so that any plain rule beats it. Important declarations
 * stay outside: in a layer they would beat even the important declarations of add-ons.
 */
export default function layerLoader(css: string): string {
  const part = (important: boolean): string => {
    const root = postcss.parse(css);
    root.walk((node) => {
      if (node.type === 'comment') node.remove();
      if (node.type !== 'decl') return;
      restoreTokens(node);
      replaceNeutrals(node);
      if (Boolean(node.important) !== important) node.remove();
    });
    dropEmpty(root);
    return root.toString();
  };
  return `@layer base, semantic;\n@layer semantic {\n${part(false)}\n}\n${part(true)}\n`;
}
