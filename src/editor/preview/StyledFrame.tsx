import { useEffect, useState } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { createPortal } from 'react-dom';

const SHEETS = 'link[rel="stylesheet"], style';

/** Keeps a document's styles the same as ours, also when a block's chunk brings more. */
function mirrorStyles(target: Document): () => void {
  const copies = new WeakMap<Element, Node>();
  function copyNew(): void {
    for (const sheet of document.querySelectorAll(SHEETS)) {
      if (!copies.has(sheet)) copies.set(sheet, target.head.appendChild(sheet.cloneNode(true)));
    }
  }
  copyNew();
  const observer = new MutationObserver(copyNew);
  observer.observe(document.head, { childList: true });
  return () => observer.disconnect();
}

interface Props {
  title: string;
  width: number;
  onEscape: () => void;
  children: ReactNode;
}

/** Renders into a window of its own, which is the only way to give media queries another width. */
export function StyledFrame({ title, width, onEscape, children }: Props): ReactElement {
  const [inner, setInner] = useState<Document | null>(null);

  useEffect(() => {
    if (!inner) return undefined;
    const { lang, dir } = document.documentElement;
    Object.assign(inner.documentElement, { lang, dir });
    inner.title = title;
    inner.body.className = document.body.className;
    return mirrorStyles(inner);
  }, [inner, title]);

  const content = (
    <div
      role="presentation"
      className="q-preview-page"
      onKeyDown={({ key }) => key === 'Escape' && onEscape()}
      onClickCapture={(event) =>
        (event.target as Element).closest('a[href]') && event.preventDefault()
      }
      onSubmitCapture={(event) => {
        event.preventDefault();
        event.stopPropagation();
      }}
    >
      {children}
    </div>
  );
  return (
    <>
      <iframe
        title={title}
        width={width}
        srcDoc="<!doctype html>"
        onLoad={({ currentTarget }) => setInner(currentTarget.contentDocument)}
      />
      {inner && createPortal(content, inner.body)}
    </>
  );
}
