import { defineMessages } from 'react-intl';
import type { IntlShape } from 'react-intl';
import { composeSchema } from '../../document/extensions/enhancers';
import type { QueryIndex } from '../../document/querystring/types';
import { translateSchema } from '../../registry/translateSchema';
import type { BlocksConfig } from '../../registry/types/blocks';
import type { BlockData } from '../../registry/types/content';
import type { FieldDefinition, SchemaDefinition } from '../../registry/types/inferredData';
import type { FormData, Schema } from '../../registry/types/schema';
import { listingVariation } from '../listing/variation';
import { labelOf } from '../../document/extensions/labelOf';
import { facetTypeOf, facetWidgetsOf, NOT_FOR_FACETS } from './state/setup';

const messages = defineMessages({
  headline: { id: 'Headline', defaultMessage: 'Headline' },
  template: { id: 'Show results as', defaultMessage: 'Show results as' },
  views: { id: 'Other views for visitors', defaultMessage: 'Other views for visitors' },
  base: { id: 'What to search', defaultMessage: 'What to search' },
  criteria: { id: 'Criteria', defaultMessage: 'Criteria' },
  filters: { id: 'Filters', defaultMessage: 'Filters' },
  filtersTitle: { id: 'Heading of the filters', defaultMessage: 'Heading of the filters' },
  filter: { id: 'Filter', defaultMessage: 'Filter' },
  addFilter: { id: 'Add filter', defaultMessage: 'Add filter' },
  label: { id: 'Label', defaultMessage: 'Label' },
  field: { id: 'Filter by', defaultMessage: 'Filter by' },
  type: { id: 'Control', defaultMessage: 'Control' },
  multiple: { id: 'Allow several choices', defaultMessage: 'Allow several choices' },
  hidden: { id: 'Hidden', defaultMessage: 'Hidden' },
  hiddenHelp: { id: 'facetHiddenHelp', defaultMessage: 'Only a link can set it.' },
  advanced: { id: 'Under “More filters”', defaultMessage: 'Under “More filters”' },
  controls: { id: 'Controls', defaultMessage: 'Controls' },
  input: { id: 'Show the search field', defaultMessage: 'Show the search field' },
  prompt: { id: 'Text in the empty field', defaultMessage: 'Text in the empty field' },
  button: { id: 'Wait for a search button', defaultMessage: 'Wait for a search button' },
  buttonHelp: { id: 'searchButtonHelp', defaultMessage: 'Otherwise results follow each change.' },
  buttonLabel: { id: 'Button label', defaultMessage: 'Button label' },
  total: { id: 'Show the number of results', defaultMessage: 'Show the number of results' },
  sort: { id: 'Let visitors sort', defaultMessage: 'Let visitors sort' },
  sortOptions: { id: 'Sort options', defaultMessage: 'Sort options' },
  sortHelp: { id: 'sortOptionsHelp', defaultMessage: 'With none chosen, by date and by title.' },
});

interface Options {
  data: BlockData;
  indexes: Record<string, QueryIndex>;
  blocksConfig: BlocksConfig;
  intl: IntlShape;
}

function indexChoices(
  { indexes }: Options,
  suits: (index: QueryIndex, name: string) => boolean | undefined,
): Array<[string, string]> {
  return Object.entries(indexes)
    .filter(([name, index]) => suits(index, name))
    .map(([name, { title }]): [string, string] => [name, title])
    .sort(([, a], [, b]) => a.localeCompare(b));
}

/** The kind of operation that an index needs for each of Quoin's controls. */
const NEEDS: Record<string, string> = {
  selectFacet: '.selection.',
  checkboxFacet: '.selection.',
  daterangeFacet: '.date.',
  toggleFacet: '.boolean.',
};

export function suits(type: unknown, index: QueryIndex | undefined): boolean {
  const needed = NEEDS[String(type)];
  return !needed || !index || index.operations.some((operation) => operation.includes(needed));
}

function facetsField(options: Options): FieldDefinition {
  const { blocksConfig, intl } = options;
  const { types = [] } = facetWidgetsOf(blocksConfig);
  const fields = indexChoices(
    options,
    (index, name) => !NOT_FOR_FACETS.includes(name) && types.some(({ id }) => suits(id, index)),
  );
  return {
    title: messages.filters,
    widget: 'object_list',
    schema: {
      title: messages.filter,
      properties: {
        field: { title: messages.field, choices: fields, noValueOption: false },
        title: { title: messages.label },
        type: { title: messages.type, noValueOption: false },
        multiple: { title: messages.multiple, type: 'boolean' },
        advanced: { title: messages.advanced, type: 'boolean' },
        hidden: { title: messages.hidden, description: messages.hiddenHelp, type: 'boolean' },
      },
    },
    defaultData: { type: facetTypeOf(types, undefined)?.id },
    schemaExtender(schema: Schema, facet: FormData): Schema {
      const type = facetTypeOf(types, facet.type);
      const index = options.indexes[(facet.field as { value?: string } | undefined)?.value ?? ''];
      const choices = types
        .filter(({ id }) => id === type?.id || suits(id, index))
        .map(({ id, title }) => [id, labelOf(title ?? id, intl)] as const);
      schema.addMessage = intl.formatMessage(messages.addFilter);
      schema.properties.type = { ...schema.properties.type, choices };
      if (type?.id === 'daterangeFacet' || type?.id === 'toggleFacet')
        schema.properties.multiple = { mode: 'hidden' };
      return composeSchema(type?.schemaEnhancer)({ schema, formData: facet, intl });
    },
  };
}

export function searchSchema(options: Options): Schema {
  const { data, blocksConfig, intl } = options;
  const views = (blocksConfig.listing?.variations ?? []).map(
    ({ id, title }) => [id, labelOf(title ?? id, intl)] as const,
  );
  const sortable = indexChoices(options, (index) => index.sortable);
  const definition: SchemaDefinition = {
    fieldsets: [
      { id: 'default', fields: ['headline', 'listingBodyTemplate'] },
      { id: 'searchquery', title: messages.base, fields: ['query'] },
      { id: 'facets', title: messages.filters, fields: ['facets', 'facetsTitle'] },
      {
        id: 'controls',
        title: messages.controls,
        fields: [
          'showSearchInput',
          ...(data.showSearchInput ? ['searchInputPrompt'] : []),
          'showSearchButton',
          ...(data.showSearchButton ? ['searchButtonLabel'] : []),
          'showTotalResults',
          'showSortOn',
          ...(data.showSortOn ? ['sortOnOptions'] : []),
          'availableViews',
        ],
      },
    ],
    properties: {
      headline: { title: messages.headline },
      listingBodyTemplate: { title: messages.template, choices: views, noValueOption: false },
      query: { title: messages.criteria, widget: 'querystring' },
      facets: facetsField(options),
      facetsTitle: { title: messages.filtersTitle },
      showSearchInput: { title: messages.input, type: 'boolean' },
      searchInputPrompt: { title: messages.prompt },
      showSearchButton: {
        title: messages.button,
        description: messages.buttonHelp,
        type: 'boolean',
      },
      searchButtonLabel: { title: messages.buttonLabel },
      showTotalResults: { title: messages.total, type: 'boolean' },
      showSortOn: { title: messages.sort, type: 'boolean' },
      sortOnOptions: {
        title: messages.sortOptions,
        description: messages.sortHelp,
        choices: sortable,
        isMulti: true,
      },
      availableViews: { title: messages.views, choices: views, isMulti: true },
    },
  };
  const enhance = listingVariation(blocksConfig, data.listingBodyTemplate)?.schemaEnhancer;
  return composeSchema(enhance)({
    schema: translateSchema(definition, intl),
    formData: data,
    intl,
  });
}
