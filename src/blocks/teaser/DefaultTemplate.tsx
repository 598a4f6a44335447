import cx from 'classnames';
import type { ReactElement } from 'react';
import { flattenToAppURL, isInternalURL } from '../../document/appUrls';
import { getBlocks } from '../../document/blockFields';
import { isRecord } from '../../document/guards';
import { config } from '../../registry/config';
import type { BlockViewProps } from '../../registry/types/blocks';
import { Image } from '../../site/Image';
import { ConditionalLink } from '../../site/links/ConditionalLink';
import { PreviewImage } from '../../site/PreviewImage';
import { cellSizes } from '../parts/cellSizes';
import type { TeaserData } from './schema';
import { firstLink, firstText, textsOf } from './target';
import './view.css';

type Props = BlockViewProps<TeaserData>;

function sizesOf({ data, properties, isContainer }: Props): string {
  const isAbove = isRecord(data.styles) && data.styles.align === 'center';
  const inCell = cellSizes(properties);
  if (inCell && (isAbove || getBlocks(properties).length > 1)) return inCell;
  const column = inCell && isContainer ? 72 : 44;
  return `(max-width: 40rem) 100vw, ${isAbove ? column : Math.ceil(column * 0.4)}rem`;
}

function pictureOf(props: Props): ReactElement | undefined {
  const own = firstLink(props.data.preview_image);
  const item = own ?? firstLink(props.data.href);
  if (own && (!isInternalURL(own['@id']) || own['@id'].includes('/@@'))) {
    const Picture = config.getComponent('Image').component ?? Image;
    return <Picture src={flattenToAppURL(own['@id'])} alt="" loading="lazy" />;
  }
  // Only the scales are read afresh with every teaser, so they tell whether there is a picture.
  if (!item || (!own && Object.keys(item.image_scales ?? {}).length === 0)) return undefined;
  const field = own && (own.image_field || 'image');
  const Preview = config.getComponent('PreviewImage').component ?? PreviewImage;
  return <Preview item={item} image_field={field} alt="" sizes={sizesOf(props)} />;
}

/** The title is the link, and the styles stretch it over the whole teaser. */
export function DefaultTemplate(props: Props): ReactElement | null {
  const { data, className, style, isEditMode, isContainer, properties } = props;
  const target = firstLink(data.href);
  if (!target) return null;
  const Heading = isContainer && properties.headline ? 'h3' : 'h2';
  const copied = textsOf(target);
  const text = (name: keyof typeof copied): string =>
    firstText(data[name], !data.overwrite && copied[name]);
  const description = !data.hide_description && text('description');
  const picture = pictureOf(props);
  return (
    <div className={cx('block teaser', className)} style={style}>
      <div className="teaser-item default">
        {picture && <div className="image-wrapper">{picture}</div>}
        <div className="content">
          {text('head_title') && <div className="headline">{text('head_title')}</div>}
          <Heading>
            <ConditionalLink
              condition={!isEditMode}
              item={target}
              openLinkInNewTab={data.openLinkInNewTab ? true : undefined}
            >
              {firstText(data.title, copied.title, flattenToAppURL(target['@id']), '/')}
            </ConditionalLink>
          </Heading>
          {description && <p>{description}</p>}
        </div>
      </div>
    </div>
  );
}
