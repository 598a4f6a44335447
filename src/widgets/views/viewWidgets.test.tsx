/** @jest-environment jsdom */
import { render, waitFor } from '@testing-library/react';
import { IntlProvider } from 'react-intl';
import { MemoryRouter } from 'react-router-dom';
import { config } from '../../registry/config';
import { defaultWidgets } from '../lazyWidgets';

beforeEach(() => void (config.widgets = defaultWidgets()));

async function markup(field, value) {
  const Widget = config.widgets.views.getWidget!(field)!;
  const { container } = render(
    <IntlProvider locale="en">
      <MemoryRouter>
        <Widget value={value} />
      </MemoryRouter>
    </IntlProvider>,
  );
  await waitFor(() => expect(container.firstChild).not.toBeNull());
  return container.firstElementChild!.innerHTML;
}

test.each([
  [{ id: 'constructor', widget: 'unknown' }, '<b>', '&lt;b&gt;'],
  [{ type: 'integer' }, 0, '0'],
  [{ type: 'boolean' }, false, 'No'],
  [{ choices: [] }, [{ token: 'a', title: 'Alder' }, { token: 'b' }], 'Alder, b'],
  [{ id: 'subjects' }, ['a&b'], '<a href="/search?Subject=a%26b">a&amp;b</a>'],
  [{ id: 'relatedItems' }, [{ '@id': '/x', title: 'X' }], '<a href="/x">X</a>'],
  [{ widget: 'url' }, 'javascript:x', '<a>javascript:x</a>'],
  [{ widget: 'date' }, '2024-03-01', expect.stringContaining('Mar 1, 2024')],
  [{ widget: 'password' }, 'secret', '••••••••'],
])('a field %j shows %j', async (field, value, expected) => {
  expect(await markup(field, value)).toEqual(expected);
});

test('an add-on’s view widget is found', async () => {
  config.widgets.views.id.tide = ({ value }) => <p>Tide {value}</p>;
  expect(await markup({ id: 'tide', widget: 'url' }, 3)).toBe('Tide 3');
});

test('rich text is left to the HTML block', async () => {
  config.blocks.blocksConfig.html = {
    id: 'html',
    title: '',
    view: ({ data }) => <i>{data.html}</i>,
  };
  expect(await markup({ widget: 'richtext' }, { data: '<p>' })).toBe('<i>&lt;p&gt;</i>');
});
