import path from 'node:path';
import { semanticComponentsIn } from './importLoader';
import layerLoader from './layerLoader';
import { stylesheetsFor } from './stylesheets';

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
