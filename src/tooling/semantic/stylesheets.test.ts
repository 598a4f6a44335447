import fs from 'node:fs';
import path from 'node:path';
import { quoinRoot } from '../files';
import { borrowedComponentsIn, semanticComponentsIn } from './importLoader';
import layerLoader from './layerLoader';
import { stylesheetsFor } from './stylesheets';
import { propertyByColour } from './tokenColours';
import tokenLoader from './tokenLoader';

it.each([
  [`import { Segment as Button } from 'semantic-ui-react';`, 'segment'],
  [`import { Segment as S, ButtonGroup, Portal } from "semantic-ui-react";`, 'button segment'],
  [`export { Radio } from 'semantic-ui-react';`, 'checkbox'],
  [`import M from 'semantic-ui-react/dist/es/modules/Modal/Modal.js';`, 'dimmer modal transition'],
  [`import { Form } from 'semantic-ui-react';\njsx(Form.Input, {});`, 'input form'],
  [`import { Button } from 'semantic-ui-react';\njsx(Button, { icon: "save" });`, 'button icon'],
  [`import { Button } from 'semantic-ui-react';\njsx(Button, { icon: true });`, 'button'],
  [`import { Button } from 'other';\njsx(Button, { icon: "save" });`, ''],
])('styles %s', (code, expected) => {
  const files = stylesheetsFor(semanticComponentsIn(code));
  expect(files.map((file) => path.basename(file, '.less')).join(' ')).toBe(expected);
});

it('layers all but the important declarations, and restores custom properties', () => {
  const css = layerLoader('@media print{.a{color:#0F6B5C;top:0!important}}.b{left:0}');
  expect(css.replace(/\n/g, '')).toBe(
    '@layer base, semantic;@layer semantic {@media print{.a{color:var(--q-accent)}}.b{left:0}}@media print{.a{top:0!important}}',
  );
});

it.each([
  [`jsx("a", { className: "ui basic icon button" })`, 'button'],
  ['cx(`ui three cards ${kind}`, "ui progress")', 'card progress'],
  [`jsx("i", { className: "ui icon" })`, 'icon'],
  [`jsx("a", { className: "gui button" })`, ''],
])('styles the borrowed class names in %s', (code, expected) => {
  const files = stylesheetsFor(borrowedComponentsIn(code));
  expect(files.map((file) => path.basename(file, '.less')).join(' ')).toBe(expected);
});

it('gives LESS the colours of tokens.css', () => {
  const tokens = fs.readFileSync(path.join(quoinRoot, 'theme/tokens.css'), 'utf8');
  const differing = [...propertyByColour].filter(
    ([colour, property]) => !tokens.includes(`${property}: ${colour};`),
  );
  expect(differing).toEqual([['#fffffe', '--q-paper']]);
});

it("makes Semantic UI's white and black follow the paper and the ink, unless inverted", () => {
  const rule = '{background:#FFFFFF;color:rgba(0, 0, 0, 0.87)}';
  expect(layerLoader(`.a${rule}.inverted.a${rule}`)).toContain(
    `.a{background:var(--q-paper);color:var(--q-ink)}.inverted.a${rule}`,
  );
});

it("restores custom properties in an add-on's LESS, but not in addresses or definitions", () => {
  const kept = `--q-accent:#0f6b5c;mask:url("a.svg#0f6b5c");background:#fff`;
  expect(tokenLoader(`/* x */.a{color:#0f6b5c;${kept}}`)).toBe(`.a{color:var(--q-accent);${kept}}`);
});
