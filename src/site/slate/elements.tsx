import cx from 'classnames';
import type { ReactElement } from 'react';
import { slateLinkTarget } from '../../document/slateLinks';
import type { SlateElementProps, SlateSettings } from '../../registry/types/config';
import { UniversalLink } from '../links/UniversalLink';

function Callout({ attributes, children }: SlateElementProps): ReactElement {
  return (
    <p {...attributes} className={cx('callout', attributes?.className as string | undefined)}>
      {children}
    </p>
  );
}

function Link({ element, attributes, children, mode }: SlateElementProps): ReactElement {
  const { url, title, newTab, download } = slateLinkTarget(element);
  return (
    <UniversalLink
      {...attributes}
      href={url}
      title={title}
      download={download || undefined}
      openLinkInNewTab={newTab || undefined}
      onClick={mode === 'edit' ? (event) => event.preventDefault() : undefined}
    >
      {children}
    </UniversalLink>
  );
}

const BLOCK_TAGS = ['p', 'h1', 'h2', 'h3', 'h4', 'blockquote', 'div', 'ul', 'ol', 'li'];
const INLINE_TAGS = ['strong', 'em', 'u', 'del', 'sub', 'sup', 'code', 'b', 'i'];
const TOOLBAR =
  'bold italic underline strikethrough code sub sup link heading-two heading-three bulleted-list numbered-list blockquote callout';

export function defaultSlateSettings(): SlateSettings {
  const tags = Object.fromEntries([...BLOCK_TAGS, ...INLINE_TAGS].map((tag) => [tag, tag]));
  return {
    elements: { ...tags, s: 'del', callout: Callout, link: Link, a: Link },
    leafs: {},
    inlineElements: [...INLINE_TAGS, 's', 'link', 'a'],
    toolbarButtons: TOOLBAR.split(' '),
    // Volto's add-ons read these.
    defaultBlockType: 'p',
    listTypes: ['ul', 'ol'],
    listItemType: 'li',
    defaultValue: () => [{ type: 'p', children: [{ text: '' }] }],
  };
}
