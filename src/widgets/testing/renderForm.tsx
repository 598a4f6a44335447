import { render } from '@testing-library/react';
import { useState } from 'react';
import { IntlProvider } from 'react-intl';
import { Provider } from 'react-redux';
import { MemoryRouter } from 'react-router-dom';
import { createAppStore } from '../../middleware/createAppStore';
import { config } from '../../registry/config';
import { emptyConfig } from '../../registry/emptyConfig';
import { InlineForm } from '../form/InlineForm';
import { defaultWidgets, widgetModule } from '../lazyWidgets';

export function setUpWidgets() {
  beforeEach(async () => {
    Object.assign(config, emptyConfig(), { widgets: defaultWidgets() });
    await widgetModule.load();
  });
}

export function schemaOf(properties, rest = {}) {
  return { fieldsets: [{ id: 'default', fields: Object.keys(properties) }], properties, ...rest };
}

/** Holds the data as add-ons do: each change spreads the data of the last render. */
export function renderForm({ Form = InlineForm, formData = {}, ...props }) {
  const form = { data: formData, changes: 0 };
  function Owner() {
    const [data, setData] = useState(formData);
    const change = (next) => {
      Object.assign(form, { data: next, changes: form.changes + 1 });
      setData(next);
    };
    return (
      <Form
        formData={data}
        onChangeField={(id, value) => change({ ...data, [id]: value })}
        onChangeBlock={(_, next) => change(next)}
        {...props}
      />
    );
  }
  const store = createAppStore({ transport: () => Promise.reject(new Error('No backend')) });
  render(
    <Provider store={store}>
      <IntlProvider locale="en">
        <MemoryRouter>
          <Owner />
        </MemoryRouter>
      </IntlProvider>
    </Provider>,
  );
  return form;
}
