/** @jest-environment jsdom */
import { fireEvent, render, screen } from '@testing-library/react';
import { IntlProvider } from 'react-intl';
import { lazyModule } from './lazyModule';

test.each([
  ['the button', { name: 'ChunkLoadError' }, () => fireEvent.click(screen.getByRole('button'))],
  [
    'the connection',
    { code: 'CSS_CHUNK_LOAD_FAILED' },
    () => fireEvent(window, new Event('online')),
  ],
])('a part that did not arrive says so, and %s brings it', async (_, marks, retry) => {
  const fetchCode = jest
    .fn()
    .mockRejectedValueOnce(Object.assign(new Error('Loading chunk 7 failed.'), marks))
    .mockResolvedValue({ Part: () => <p>Here</p> });
  const Part = lazyModule(fetchCode).component('Part');
  render(
    <IntlProvider locale="en">
      <Part />
    </IntlProvider>,
  );
  expect((await screen.findByRole('alert')).textContent).toContain('Check your connection.');
  retry();
  await screen.findByText('Here');
  expect(fetchCode).toHaveBeenCalledTimes(2);
});
