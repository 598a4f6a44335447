import { useMemo, useRef, useState } from 'react';
import type { MouseEvent, ReactElement } from 'react';
import { isRecord } from '../../document/guards';
import type { BlockEditProps } from '../../editor/canvas/editProps';
import type { SchemaDefinition } from '../../registry/types/inferredData';
import { useBlockLoader } from '../../site/blocks/useBlockLoader';
import { useIndexes } from '../../widgets/query/useIndexes';
import { listingVariation } from '../listing/variation';
import { Settings } from '../parts/Settings';
import { searchSchema, suits } from './schema';
import { SEARCH_DEFAULTS, SearchBlock, useSetup } from './SearchBlock';
import { facetWidgetsOf } from './state/setup';
import type { SearchAddress } from './state/useSearch';
import type { LoadedSearch } from './types';

function SearchSettings({ of }: { of: BlockEditProps }): ReactElement {
  const { block, data, blocksConfig, intl, onChangeBlock } = of;
  const { indexes = {} } = useIndexes();
  const formData = {
    ...SEARCH_DEFAULTS,
    listingBodyTemplate: listingVariation(blocksConfig, undefined)?.id,
    ...data,
  };

  /** A newly chosen index is stored as Volto stores it, and brings a label and a control that fits. */
  function completed(facet: unknown): unknown {
    if (!isRecord(facet) || typeof facet.field !== 'string') return facet;
    const index = indexes[facet.field];
    const label = index?.title ?? facet.field;
    const { types = [] } = facetWidgetsOf(blocksConfig);
    const type = [facet.type, ...types.map(({ id }) => id)].find((id) => id && suits(id, index));
    const isOwnTitle = facet.title && !Object.values(indexes).some((i) => i.title === facet.title);
    const title = isOwnTitle ? facet.title : label;
    return { ...facet, field: { value: facet.field, label }, title, type };
  }

  function onChangeField(name: string, value: unknown): void {
    const stored = name === 'facets' && Array.isArray(value) ? value.map(completed) : value;
    onChangeBlock(block, { ...data, [name]: stored });
  }

  const schema = searchSchema({ data: formData, indexes, blocksConfig, intl }) as SchemaDefinition;
  return <Settings {...{ of, schema, formData, onChangeField }} />;
}

/** The block can be tried out here. What is tried is neither stored nor put in the address. */
export function SearchEdit(props: BlockEditProps): ReactElement {
  const [search, setSearch] = useState('');
  const newest = useRef(search);
  newest.current = search;
  const address: SearchAddress = { read: () => newest.current, write: setSearch };
  const location = useMemo(() => ({ ...props.location, search }), [props.location, search]);
  const view = { ...props, location, isEditMode: true, loaded: undefined };
  const loaded = useBlockLoader(view) as LoadedSearch | undefined;
  const setup = useSetup(view);

  function keepLinkInside(event: MouseEvent): void {
    const link = (event.target as Element).closest('a');
    if (!link) return;
    event.preventDefault();
    if (link.pathname === window.location.pathname) setSearch(link.search);
  }

  return (
    <>
      <div onClickCapture={keepLinkInside}>
        <SearchBlock of={{ ...view, loaded }} setup={setup} address={address} />
      </div>
      {props.selected && <SearchSettings of={props} />}
    </>
  );
}
