import { useState } from 'react';
import type { ReactElement, SyntheticEvent } from 'react';
import { defineMessage, useIntl } from 'react-intl';
import { flattenToAppURL } from '../../document/appUrls';
import { useAppSelector } from '../../reducers/hooks';
import type { LayoutPartProps } from './LayoutPartProps';

const label = defineMessage({ id: 'Search site', defaultMessage: 'Search site' });

export function HeaderSearch(_props: LayoutPartProps): ReactElement {
  const text = useIntl().formatMessage(label);
  const root = flattenToAppURL(useAppSelector((state) => state.navroot.data?.navroot?.['@id']));
  const [suggest, setSuggest] = useState<(root: string) => ReactElement>();

  // If that code does not arrive, this stays a plain form.
  function enhance({ currentTarget: input }: SyntheticEvent<HTMLInputElement>): void {
    import(/* webpackChunkName: "suggestions" */ '../search/Suggestions').then(
      ({ Suggestions }) =>
        setSuggest(() => (path: string) => <Suggestions input={input} root={path} />),
      console.warn,
    );
  }

  return (
    <form
      className="q-header-search"
      role="search"
      aria-label={text}
      action={`${root ?? ''}/search`}
    >
      <input
        type="search"
        name="SearchableText"
        aria-label={text}
        placeholder={text}
        onFocus={enhance}
        onInput={suggest ? undefined : enhance}
      />
      {suggest?.(root ?? '')}
    </form>
  );
}
