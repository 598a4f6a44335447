/** @jest-environment jsdom */
import { render } from '@testing-library/react';
import { Plug, Pluggable } from './plugs';

function Page({ word, withOverride }) {
  return (
    <>
      <Pluggable name="bar" params={{ mark: '!' }} />
      <Plug pluggable="bar" id="last" order={2}>
        {({ mark }) => word + mark}
      </Plug>
      <Plug pluggable="bar" id="first" order={1}>
        Hello{' '}
      </Plug>
      <Plug pluggable="other">Elsewhere</Plug>
      {withOverride && (
        <Plug pluggable="bar" id="first">
          Goodbye{' '}
        </Plug>
      )}
    </>
  );
}

test('plugs show in order, follow their props, and give way to a later one with their id', () => {
  const { container, rerender } = render(<Page word="reed" />);
  expect(container.textContent).toBe('Hello reed!');
  rerender(<Page word="sedge" withOverride />);
  expect(container.textContent).toBe('Goodbye sedge!');
  rerender(<Page word="sedge" />);
  expect(container.textContent).toBe('Hello sedge!');
});
