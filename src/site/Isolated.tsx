import { Suspense, useContext } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { BlockBoundary } from './blocks/BlockBoundary';
import { RenderFailuresContext } from './RenderFailures';

interface Props {
  /** Unique on the page. */
  id: string;
  fallback?: ReactElement;
  resetKey?: unknown;
  children: ReactNode;
}

function Report({ id, to }: { id: string; to: (id: string) => void }): null {
  to(id);
  return null;
}

/** A part that may throw without taking the page down, on the server as in the browser. */
export function Isolated({ id, fallback, resetKey, children }: Props): ReactElement | null {
  const { known, report } = useContext(RenderFailuresContext);
  if (known.includes(id)) return fallback ?? null;
  // Error boundaries do nothing on the server, but there Suspense shows its fallback on a throw.
  if (report) return <Suspense fallback={<Report id={id} to={report} />}>{children}</Suspense>;
  return (
    <BlockBoundary fallback={fallback} resetKey={resetKey} offersRetry={Boolean(fallback)}>
      {children}
    </BlockBoundary>
  );
}
