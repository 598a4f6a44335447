import { useState } from 'react';
import type { MouseEvent, ReactElement } from 'react';
import { ConditionalLink } from '../../../site/links/ConditionalLink';
import { PreviewImage } from '../../../site/PreviewImage';
import { Lightbox } from './Lightbox';
import { MoreLink, nameOf } from './parts';
import type { TemplateProps } from './parts';
import './gallery.css';

/** Each picture is a link to its item. With script, a plain click enlarges it instead. */
export function GalleryTemplate(props: TemplateProps): ReactElement {
  const { items, isEditMode } = props;
  const [enlarged, setEnlarged] = useState<string>();
  const pictures = items.filter((item) => item.image_field);
  const index = pictures.findIndex((item) => item['@id'] === enlarged);

  function enlarge(event: MouseEvent, id: string): void {
    if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    setEnlarged(id);
  }

  return (
    <>
      <ul className="q-gallery">
        {items.map((item) => (
          <li key={item['@id']} className="listing-item">
            <ConditionalLink
              condition={!isEditMode}
              item={item}
              onClick={(event) => item.image_field && enlarge(event, item['@id'])}
            >
              <PreviewImage item={item} sizes="(max-width: 30rem) 50vw, 14rem" />
              <span>{nameOf(item)}</span>
            </ConditionalLink>
          </li>
        ))}
      </ul>
      <MoreLink {...props} />
      {index >= 0 && <Lightbox pictures={pictures} index={index} onShow={setEnlarged} />}
    </>
  );
}
