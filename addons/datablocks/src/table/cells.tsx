import { UniversalLink } from 'quoin-cms';
import { createElement } from 'react';
import type { ReactNode } from 'react';
import { fillTemplate, specifiedFormat } from '../parts/formats';
import { cellText, cellValue, columnNamed } from '../provider/readReply';
import type { ProviderData } from '../provider/types';
import { textOf } from '../stored';
import type { Fields } from '../stored';

const TAGS = /^(span|p|div|strong|em|b|i|code|small|h[1-6])$/;

function addressOf({ linkTemplate, external }: Fields, value: string): string {
  const isInQuery = /[?#].*\{\}/.test(textOf(linkTemplate));
  const address = fillTemplate(linkTemplate, isInQuery ? encodeURIComponent(value) : value);
  return external && !/^([a-z][\w+-]*:|\/)/i.test(address) ? `https://${address}` : address;
}

/** Draws the cells of one item of a block's `columns`. */
export function cellsFor(
  column: Fields,
  data: ProviderData,
  locale: string,
): (row: number) => ReactNode {
  const name = textOf(column.column);
  const isNumber = columnNamed(data, name)?.type === 'number';
  const format = isNumber ? specifiedFormat(column.specifier, locale) : undefined;
  const tag = TAGS.exec(textOf(column.render_as))?.[0];

  return function cell(row) {
    const number = cellValue(data, name, row);
    const value = format && number !== null ? format(number) : cellText(data, name, row);
    if (value === '') return textOf(column.placeholder);
    let content: ReactNode = fillTemplate(column.textTemplate, value);
    const link =
      column.component === 'link' && cellText(data, textOf(column.column_link) || name, row);
    if (link) {
      content = (
        <UniversalLink href={addressOf(column, link)} openLinkInNewTab={column.target === '_blank'}>
          {content}
        </UniversalLink>
      );
    }
    return tag ? createElement(tag, null, content) : content;
  };
}
