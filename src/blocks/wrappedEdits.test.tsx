/** @jest-environment jsdom */
import { render, screen } from '@testing-library/react';
import { IntlProvider } from 'react-intl';
import { MemoryRouter } from 'react-router-dom';
import { config } from '../registry/config';
import type { AnyComponent } from '../registry/types/schema';
import { imageBlock } from './image';
import { ImageEdit } from './image/Edit';
import { teaserBlock } from './teaser';
import { TeaserEdit } from './teaser/Edit';

jest.mock('../editor/draft/context', () => ({ useDraft: () => ({}) }));
jest.mock('../editor/sidebar/BlockSettings', () => ({ BlockSettings: () => null }));

// An add-on that styles blocks puts its wrapper around the edit component as well as the view.
test.each<[string, object, AnyComponent, object]>([
  ['image', imageBlock, ImageEdit, { url: '/reeds', alt: 'Reeds' }],
  ['teaser', teaserBlock, TeaserEdit, { href: [{ '@id': '/reeds' }], title: 'Reeds' }],
])('the %s’s edit component leaves out a wrapper of its view', (type, block, Edit, data) => {
  const blocksConfig = Object.assign(config.blocks.blocksConfig, {
    [type]: { ...block, view: () => <p>Wrapper</p> },
  });
  const intl = { formatMessage: () => '' };
  const { container } = render(
    <IntlProvider locale="en">
      <MemoryRouter>
        <Edit
          id="a"
          data={{ '@type': type, ...data }}
          properties={{}}
          {...{ blocksConfig, intl }}
        />
      </MemoryRouter>
    </IntlProvider>,
  );
  expect(container.querySelector(`.block.${type}`)).not.toBeNull();
  expect(screen.queryByText('Wrapper')).toBeNull();
});
