import { parseFragment } from 'parse5';
import type { DefaultTreeAdapterMap } from 'parse5';
import { sanitizeHtml } from 'quoin-cms/backend';
import { escapeHtml, fillTemplate } from '../../model/templates';
import type { Answers } from '../../model/types';
import type { AnswerCellRecord } from '../store/AnswerStore';
import type { StoredForm } from '../storedForm';

export interface Body {
  text: string;
  html: string;
}

const ENDS_A_LINE = /^(p|div|br|li|tr|h[1-6]|blockquote|pre)$/;

const linesAsHtml = (text: string): string => escapeHtml(text).replaceAll('\n', '<br>');

function plainText(node: DefaultTreeAdapterMap['node']): string {
  if ('value' in node) return node.value;
  const text = 'childNodes' in node ? node.childNodes.map(plainText).join('') : '';
  const link = 'attrs' in node && node.attrs.find(({ name }) => name === 'href')?.value;
  if (link && !link.endsWith(text)) return `${text} (${link})`;
  return ENDS_A_LINE.test(node.nodeName) ? `${text}\n` : text;
}

/** An editor's rich text. It is sanitised last, since an answer may have landed in a link. */
export function richPart(template: string, { model }: StoredForm, answers: Answers): Body {
  const html = sanitizeHtml(fillTemplate(template, model, answers, { escape: linesAsHtml }));
  return { html, text: plainText(parseFragment(html)).trim() };
}

export const plainPart = (text: string): Body => ({
  text,
  html: text && `<p>${linesAsHtml(text)}</p>`,
});

export function answersPart({ block }: StoredForm, cells: AnswerCellRecord[]): Body {
  const filled = cells.filter(({ text }) => text);
  const text = filled.map((cell) => `${cell.label}: ${cell.text.replaceAll('\n', '\n  ')}`);
  const isTable = block.email_format === 'table';
  const rows = filled.map((cell) => {
    const [label, value] = [linesAsHtml(cell.label), linesAsHtml(cell.text)];
    return isTable
      ? `<tr><th scope="row" align="left" valign="top">${label}</th><td>${value}</td></tr>`
      : `<li><strong>${label}:</strong> ${value}</li>`;
  });
  const html = isTable
    ? `<table cellpadding="4">${rows.join('\n')}</table>`
    : `<ul>${rows.join('\n')}</ul>`;
  return { text: text.join('\n'), html: filled.length > 0 ? html : '' };
}

export function joinParts(parts: Body[]): Body {
  const joined = (kind: keyof Body): string =>
    parts
      .map((part) => part[kind])
      .filter(Boolean)
      .join('\n\n');
  return { text: joined('text'), html: joined('html') };
}

export function answersXml(cells: AnswerCellRecord[]): string {
  const escape = (text: string): string =>
    escapeHtml(text.replace(/[^\P{Cc}\t\n]|[\p{Cs}\uFFFE\uFFFF]/gu, ''));
  const fields = cells.map(
    ({ label, text }) => `  <field name="${escape(label)}">${escape(text)}</field>\n`,
  );
  return `<?xml version="1.0" encoding="utf-8"?>\n<form>\n${fields.join('')}</form>\n`;
}
