import { useEffect } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { useHead } from '../../site/head/useHead';

interface Props {
  className?: string;
  /** Takes the classes off instead, in the browser. */
  remove?: boolean;
  children?: ReactNode;
}

/** Gives `<body>` classes while it is mounted, in the server's markup too. */
export function BodyClass({ className, remove, children }: Props): ReactElement {
  useHead(remove ? {} : { body: { class: className } });
  useEffect(() => {
    const names = (remove && className?.match(/\S+/g)) || [];
    if (names.length === 0) return;
    const { classList } = document.body;
    const removed = new Set<string>();
    function takeOff(): void {
      for (const name of names.filter((one) => classList.contains(one))) {
        removed.add(name);
        classList.remove(name);
      }
    }
    // Each change to the head writes all classes anew.
    const observer = new MutationObserver(takeOff);
    observer.observe(document.body, { attributeFilter: ['class'] });
    takeOff();
    return () => {
      observer.disconnect();
      classList.add(...removed);
    };
  }, [className, remove]);
  return <>{children}</>;
}
