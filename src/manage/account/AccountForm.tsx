import type { FormEvent, ReactElement, ReactNode } from 'react';
import { Button } from 'semantic-ui-react';
import { useHydrated } from '../../site/useHydrated';
import './account.css';

interface Props {
  submitLabel: string;
  isBusy: boolean;
  problem?: string;
  /** Gets a function that gives a field's value by its name. */
  onSubmit: (valueOf: (name: string) => string) => void;
  children: ReactNode;
}

export function AccountForm({
  submitLabel,
  isBusy,
  problem,
  onSubmit,
  children,
}: Props): ReactElement {
  const hydrated = useHydrated();

  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    // The form may sit in a dialog above another form.
    event.stopPropagation();
    const fields = new FormData(event.currentTarget);
    onSubmit((name) => String(fields.get(name) ?? ''));
  }

  // Posting, and a button that waits for the script, keep a password out of the address bar.
  return (
    <form className="q-login" method="post" onSubmit={submit}>
      {problem && <p role="alert">{problem}</p>}
      {children}
      <Button primary fluid loading={isBusy} aria-busy={isBusy} disabled={!hydrated || isBusy}>
        {submitLabel}
      </Button>
    </form>
  );
}
