import type { SlateElement } from '../../../registry/types/content';
import { imageAddress, linkAddress } from '../addresses';
import { checkLimit } from '../limits';
import { formatInside } from './format';
import type { Format } from './format';
import { assemble } from './lines';
import type { Line, Setting } from './lines';
import { attribute, hasClass, isElement } from './parseHtml';
import type { HtmlElement, HtmlNode } from './parseHtml';
import { cellsOf, childrenNamed, readTable } from './readTable';
import type { Run } from './runs';
import { isUnseen, lineTypeOf, startsLine } from './tags';
import { wordItemReader } from './wordLists';

/** Flattens HTML into lines of formatted text. No markup is carried over, only what it means. */
export class HtmlReader {
  private readonly parts: Array<Line | SlateElement> = [];
  private line?: Line;
  private readonly wordItem = wordItemReader();
  private readonly markers = new Set<HtmlNode>();

  constructor(
    private readonly total = { cells: 0 },
    private readonly isInCell = false,
  ) {}

  read(nodes: HtmlNode[], format: Format = {}): SlateElement[] {
    this.visit(nodes, { type: 'p', lists: [] }, format);
    return assemble(this.parts);
  }

  private add(setting: Setting, run: Run): void {
    if (!this.line) this.parts.push((this.line = { ...setting, runs: [] }));
    // Headings are bold by nature, which browsers spell out when copying.
    const isHeading = /^h\d$/.test(setting.type);
    this.line.runs.push(isHeading ? { ...run, format: { ...run.format, strong: false } } : run);
  }

  private visit(nodes: HtmlNode[], setting: Setting, format: Format): void {
    for (const node of nodes) {
      if (this.markers.has(node)) continue;
      if ('value' in node) this.add(setting, { text: node.value.replaceAll('\uFEFF', ''), format });
      else if (isElement(node) && !isUnseen(node)) {
        if (startsLine(node)) this.line = undefined;
        this.visitElement(node, this.settingInside(node, setting), formatInside(node, format));
        if (startsLine(node)) this.line = undefined;
      }
    }
  }

  private settingInside(element: HtmlElement, outer: Setting): Setting {
    const { tagName } = element;
    if (tagName === 'ul' || tagName === 'ol') {
      return { type: 'p', lists: [...outer.lists, { type: tagName }] };
    }
    if (tagName === 'li') return { ...outer, item: outer.lists.length > 0 ? element : undefined };
    const item = this.wordItem(element);
    item?.marker.forEach((node) => this.markers.add(node));
    if (item) return { type: 'p', lists: item.lists };
    return { ...outer, type: lineTypeOf(element) ?? outer.type };
  }

  private visitElement(element: HtmlElement, setting: Setting, format: Format): void {
    switch (element.tagName) {
      case 'br':
        return this.add(setting, { text: '\n', format: { ...format, keepsSpaces: true } });
      case 'img':
        return this.add(setting, imageRun(element, format));
      case 'iframe': {
        const url = linkAddress(attribute(element, 'src'));
        return url ? this.add(setting, { text: url, format: { link: { url } } }) : undefined;
      }
      case 'table':
        return this.visitTable(element, setting, format);
      default:
        return this.visit(element.childNodes, setting, format);
    }
  }

  private visitTable(table: HtmlElement, setting: Setting, format: Format): void {
    const rows = cellsOf(table);
    // One cell is a layout aid or a single spreadsheet value, and a cell cannot hold a table.
    if (this.isInCell || rows.flat().length < 2)
      return this.visit(table.childNodes, setting, format);
    this.visit(childrenNamed(table, 'caption'), setting, format);
    const readCell = (cell: HtmlElement): SlateElement[] =>
      new HtmlReader(this.total, true).read([cell], format);
    this.parts.push(
      readTable(rows, readCell, (added) => checkLimit('cells', (this.total.cells += added))),
    );
  }
}

function imageRun(element: HtmlElement, format: Format): Run {
  const alt = attribute(element, 'alt') ?? '';
  if (alt && hasClass(element, 'emoji')) return { text: alt, format };
  const url = imageAddress(attribute(element, 'src'));
  const image = { type: 'img', url, alt, children: [{ text: '' }] };
  return { text: '', format: { link: format.link }, image };
}
