import cx from 'classnames';
import type { ReactElement, ReactNode } from 'react';
import { useLocation } from 'react-router-dom';
import { flattenToAppURL } from '../../document/appUrls';
import { getBlocks } from '../../document/blockFields';
import { isRecord } from '../../document/guards';
import type { Content } from '../../registry/types/content';
import { BlockView } from '../blocks/BlockView';
import { RenderBlocks } from '../blocks/RenderBlocks';
import { languageOf } from '../i18n/chooseLanguage';

interface Props {
  content: Content;
  className?: string;
  above?: ReactNode;
  /** Goes between the description and the text of an item that has no blocks. */
  lead?: ReactNode;
  children?: ReactNode;
}

function Fields({ content, lead }: Props): ReactElement {
  const { title, description, text } = content;
  const location = useLocation();
  return (
    <>
      <h1 className="documentFirstHeading">{title || content.id}</h1>
      {description && <p className="documentDescription">{description}</p>}
      {lead}
      {isRecord(text) && Boolean(text.data) && (
        // The HTML block sanitises, and only pages that need its code fetch it.
        <BlockView
          id="text"
          data={{ '@type': 'html', html: text.data }}
          properties={content}
          path={flattenToAppURL(content['@id'])}
          location={location}
        />
      )}
    </>
  );
}

/** The content's blocks or, if it has none, its title, description and text. */
export function ItemPage({ content, className, above, lead, children }: Props): ReactElement {
  return (
    <article id="page-document" className={cx('q-page', className)} lang={languageOf(content)}>
      {above}
      {getBlocks(content).length > 0 ? (
        <RenderBlocks content={content} />
      ) : (
        <Fields content={content} lead={lead} />
      )}
      {children}
    </article>
  );
}
