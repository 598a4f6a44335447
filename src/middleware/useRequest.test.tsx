/** @jest-environment jsdom */
import { act, fireEvent, render, renderHook, screen, waitFor } from '@testing-library/react';
import { Provider } from 'react-redux';
import { getContent } from '../actions';
import { config } from '../registry/config';
import { createAppStore } from './createAppStore';
import { addEndpoints } from './testing/followAddon';
import { FollowButton } from './testing/FollowButton';
import { useRequest } from './useRequest';

function setUp() {
  const open = [];
  const transport = (request) =>
    new Promise((resolve) => {
      const headers = { 'content-type': 'application/json' };
      const reply = (body, status = 200) =>
        act(async () => resolve({ status, headers, text: JSON.stringify(body) }));
      open.push({ ...request, reply });
    });
  const store = createAppStore({ transport });
  return { open, store, wrapper: ({ children }) => <Provider store={store}>{children}</Provider> };
}

it('drives a button through loading, error and success', async () => {
  addEndpoints(config);
  const { open, wrapper } = setUp();
  render(<FollowButton id="7" />, { wrapper });
  const button = screen.getByRole('button');
  fireEvent.click(button);
  expect([button.disabled, button.getAttribute('aria-busy')]).toEqual([true, 'true']);
  expect(button.className).toContain('loading');
  await waitFor(() => expect(open[0].url).toBe('/follow/7'));
  await open[0].reply({ message: 'Not now' }, 400);
  expect(screen.getByRole('alert').textContent).toBe('Not now');
  expect(button.className).toBe('ui negative button');
  fireEvent.click(button);
  await waitFor(() => expect(open).toHaveLength(2));
  await open[1].reply({ ok: true });
  expect(button.className).toBe('ui positive button');
});

it('follows the latest run, aborts and resets', async () => {
  const { open, store, wrapper } = setUp();
  const { result } = renderHook(() => useRequest((path) => getContent(path)), { wrapper });
  const run = (path) => act(async () => void result.current.run(path));
  await run('/a');
  await run('/b');
  await open[1].reply({ id: 'b' });
  await open[0].reply({ id: 'a' });
  expect(result.current).toMatchObject({ status: 'success', data: { id: 'b' } });

  await run('/c');
  await act(async () => result.current.abort());
  expect(open[2].signal.aborted).toBe(true);
  expect(result.current).toMatchObject({ status: 'idle', data: { id: 'b' } });
  expect(store.getState().content).toMatchObject({
    data: { id: 'b' },
    get: { loading: false, error: null },
  });

  await run('/d');
  act(() => result.current.reset());
  await open[3].reply({ id: 'd' });
  expect([result.current.status, result.current.data]).toEqual(['idle', undefined]);
});
