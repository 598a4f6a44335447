/** @jest-environment jsdom */
import { render, screen } from '@testing-library/react';
import { config, RenderBlocks } from 'quoin-cms';
import { IntlProvider } from 'react-intl';
import { MemoryRouter } from 'react-router-dom';
import applyConfig from '.';
import { note } from './note';

applyConfig(config);

function show(data: object) {
  const blocks = { one: { '@type': note.id, ...data } };
  render(
    <IntlProvider locale="en">
      <MemoryRouter>
        <RenderBlocks content={{ blocks, blocks_layout: { items: ['one'] } }} />
      </MemoryRouter>
    </IntlProvider>,
  );
}

test('a note shows its text, as a tip by default', () => {
  show({ text: 'Bring a coat.' });
  expect(screen.getByRole('note').textContent).toBe('TipBring a coat.');
});

test('visitors do not see an empty note', () => {
  show({ tone: 'warning' });
  expect(screen.queryByRole('note')).toBeNull();
});
