import type { SlateElement } from '../../../registry/types/content';
import { attribute, isElement } from './parseHtml';
import type { HtmlElement } from './parseHtml';

export function childrenNamed(parent: HtmlElement, ...names: string[]): HtmlElement[] {
  return parent.childNodes.filter(isElement).filter(({ tagName }) => names.includes(tagName));
}

function cellOf(type: string, content: SlateElement[]): SlateElement {
  const children = content.length > 0 ? content : [{ type: 'p', children: [{ text: '' }] }];
  return { type, children };
}

function span(cell: HtmlElement, name: string): number {
  return Math.max(1, parseInt(attribute(cell, name) ?? '', 10) || 1);
}

export function cellsOf(table: HtmlElement): HtmlElement[][] {
  return ['thead', 'tbody', 'tfoot']
    .flatMap((name) => childrenNamed(table, name))
    .flatMap((section) => childrenNamed(section, 'tr'))
    .map((row) => childrenNamed(row, 'td', 'th'))
    .filter((row) => row.length > 0);
}

/** A rectangular table. A merged cell becomes its first cell and empty ones, so columns line up. */
export function readTable(
  rows: HtmlElement[][],
  read: (cell: HtmlElement) => SlateElement[],
  countCells: (added: number) => void,
): SlateElement {
  const grid = rows.map((): SlateElement[] => []);
  let width = 0;
  rows.forEach((cells, top) => {
    let left = 0;
    for (const cell of cells) {
      while (grid[top]?.[left]) left++;
      const right = left + span(cell, 'colspan');
      countCells(Math.max(0, right - width) * rows.length);
      width = Math.max(width, right);
      grid.slice(top, top + span(cell, 'rowspan')).forEach((row, down) => {
        for (let column = left; column < right; column++) {
          row[column] ??= cellOf(cell.tagName, down === 0 && column === left ? read(cell) : []);
        }
      });
    }
  });
  const children = grid.map((row) => ({
    type: 'tr',
    children: Array.from({ length: width }, (_, column) => row[column] ?? cellOf('td', [])),
  }));
  return { type: 'table', children: [{ type: 'tbody', children }] };
}
