import type { MouseEvent, ReactElement, ReactNode } from 'react';

interface Props {
  href: string;
  className?: string;
  children: ReactNode;
}

/** The editor's canvas lets no link be followed, so a twin outside it is clicked instead. */
function download(event: MouseEvent<HTMLAnchorElement>): void {
  event.preventDefault();
  (event.currentTarget.cloneNode() as HTMLAnchorElement).click();
}

export function DownloadLink({ href, className, children }: Props): ReactElement {
  return (
    <a href={href} className={className} download onClick={download}>
      {children}
    </a>
  );
}
