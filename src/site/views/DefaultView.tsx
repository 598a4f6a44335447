import type { ReactElement } from 'react';
import { getBlocks } from '../../document/blockFields';
import { isRecord } from '../../document/guards';
import type { Content } from '../../registry/types/content';
import { RenderBlocks } from '../blocks/RenderBlocks';
import { languageOf } from '../i18n/chooseLanguage';
import { Image } from '../Image';
import { UniversalLink } from '../links/UniversalLink';

function Fields({ content }: { content: Content }): ReactElement {
  const { title, description, file, remoteUrl } = content;
  const target = isRecord(file)
    ? { href: file.download, text: file.filename }
    : { href: remoteUrl };
  return (
    <>
      <h1 className="documentFirstHeading">{title || content.id}</h1>
      {description && <p className="documentDescription">{description}</p>}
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
}

/** The content's blocks or, if it has none, its main fields. */
export function DefaultView({ content }: { content: Content }): ReactElement {
  return (
    <article id="page-document" className="q-page" lang={languageOf(content)}>
      {getBlocks(content).length > 0 ? (
        <RenderBlocks content={content} />
      ) : (
        <Fields content={content} />
      )}
    </article>
  );
}
