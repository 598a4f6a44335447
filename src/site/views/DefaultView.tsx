import type { ReactElement } from 'react';
import { isRecord } from '../../document/guards';
import type { Content } from '../../registry/types/content';
import { Image } from '../Image';
import { UniversalLink } from '../links/UniversalLink';
import { ItemPage } from './ItemPage';

/** The content's blocks or, if it has none, its main fields. */
export function DefaultView({ content }: { content: Content }): ReactElement {
  const { title, file, remoteUrl } = content;
  const target = isRecord(file)
    ? { href: file.download, text: file.filename }
    : { href: remoteUrl };
  const lead = (
    <>
      <Image
        item={content}
        imageField="image"
        alt={title}
        sizes="(max-width: 44rem) 100vw, 44rem"
      />
      {typeof target.href === 'string' && (
        <p>
          <UniversalLink href={target.href}>{String(target.text ?? target.href)}</UniversalLink>
        </p>
      )}
    </>
  );
  return <ItemPage content={content} lead={lead} />;
}
