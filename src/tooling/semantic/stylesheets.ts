import path from 'node:path';

export const semanticRoot = path.dirname(require.resolve('semantic-ui-less/package.json'));
export const semanticDefinitions = path.join(semanticRoot, 'definitions');

// In Semantic UI's own order, which its cascade relies on.
const sheets = Object.entries({
  elements:
    'button container divider flag header icon image input label list loader placeholder rail reveal segment step',
  collections: 'breadcrumb form grid menu message table',
  views: 'ad card comment feed item statistic',
  modules:
    'accordion checkbox dimmer dropdown embed modal popup progress rating search sidebar sticky tab transition',
}).flatMap(([group, names]) => names.split(' ').map((name) => ({ group, name })));

/** The components that need more than the stylesheet of their own name. */
const needs: Record<string, string> = {
  Advertisement: 'ad',
  Confirm: 'modal dimmer button transition',
  Dropdown: 'dropdown label transition',
  FormButton: 'form button',
  FormCheckbox: 'form checkbox',
  FormDropdown: 'form dropdown label transition',
  FormInput: 'form input',
  FormRadio: 'form checkbox',
  FormSelect: 'form dropdown label transition',
  Modal: 'modal dimmer transition',
  Pagination: 'menu',
  Popup: 'popup transition',
  Radio: 'checkbox',
  Search: 'search input transition',
  Select: 'dropdown label transition',
  Tab: 'tab menu segment grid',
  TabPane: 'tab segment',
  TextArea: 'form',
};

/** `ButtonGroup` is styled by `button`. A component without styles, such as `Portal`, gets none. */
function namesFor(component: string): string[] {
  const family = /^[A-Z][a-z]+/.exec(component)?.[0] ?? '';
  return (needs[component] ?? needs[family] ?? family.toLowerCase()).split(' ');
}

/** The LESS files that these components need. `*` stands for all of them. */
export function stylesheetsFor(components: string[]): string[] {
  const names = new Set(components.flatMap(namesFor));
  return sheets
    .filter(({ name }) => names.has(name) || components.includes('*'))
    .map(({ group, name }) => path.join(semanticDefinitions, group, `${name}.less`));
}
