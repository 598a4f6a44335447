import type { ReactElement } from 'react';
import { isRecord } from '../../../document/guards';
import type { ItemSummary } from '../../../registry/types/content';
import { ConditionalLink } from '../../../site/links/ConditionalLink';
import './items.css';

export interface TemplateProps {
  items: ItemSummary[];
  isEditMode?: boolean;
  headline?: unknown;
  headlineTag?: unknown;
  linkTitle?: unknown;
  linkHref?: unknown;
}

export const nameOf = (item: ItemSummary): string =>
  item.title || item['@id'].replace(/.*\/(?=.)/, '');

/** An item's linked title, one level below the headline, and its description. */
export function ItemText({ item, of }: { item: ItemSummary; of: TemplateProps }): ReactElement {
  const Heading = !of.headline ? 'h2' : of.headlineTag === 'h3' ? 'h4' : 'h3';
  return (
    <>
      <Heading className="q-listing-title">
        <ConditionalLink condition={!of.isEditMode} item={item}>
          {nameOf(item)}
        </ConditionalLink>
      </Heading>
      {item.description && <p>{item.description}</p>}
    </>
  );
}

/** As in Volto, each template draws this itself. */
export function MoreLink({ linkHref, linkTitle, isEditMode }: TemplateProps): ReactElement | null {
  const [link] = [linkHref].flat();
  const { '@id': href, title } = isRecord(link) ? link : { '@id': link, title: link };
  if (typeof href !== 'string' || !(href || title)) return null;
  return (
    <p className="q-listing-more">
      <ConditionalLink condition={!isEditMode} to={href}>
        {String(linkTitle || title || href)}
      </ConditionalLink>
    </p>
  );
}
