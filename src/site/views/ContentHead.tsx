import { toPublicURL } from '../../document/appUrls';
import { walkBlocks } from '../../document/walk';
import { imageSources } from '../../document/imageSources';
import type { Content, ImageScales } from '../../registry/types/content';
import { useHead } from '../head/useHead';
import { useSiteTitle } from '../useSiteTitle';

function pictureOf(content: Content): string | undefined {
  const own = imageSources(content, 'preview_image') ?? imageSources(content, 'image');
  if (own) return own.src;
  const first = walkBlocks(content).find(
    ({ data }) => data['@type'] === 'image' && data.image_scales,
  );
  if (!first) return undefined;
  const { url, image_scales } = first.data;
  return imageSources({ '@id': String(url), image_scales: image_scales as ImageScales })?.src;
}

export function ContentHead({ content }: { content: Content }): null {
  const siteTitle = useSiteTitle();
  const { title, description } = content;
  const url = toPublicURL(content['@id']);
  const picture = pictureOf(content);
  const meta = [
    { name: 'description', content: description },
    { property: 'og:type', content: content['@type'] === 'News Item' ? 'article' : 'website' },
    { property: 'og:site_name', content: siteTitle },
    { property: 'og:title', content: title },
    { property: 'og:description', content: description },
    { property: 'og:url', content: url },
    { property: 'og:image', content: picture && toPublicURL(picture) },
  ];
  const tags = meta.filter((tag) => tag.content).map((attributes) => ({ tag: 'meta', attributes }));
  useHead({ title, tags: [...tags, { tag: 'link', attributes: { rel: 'canonical', href: url } }] });
  return null;
}
