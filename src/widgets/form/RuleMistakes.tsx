import type { ReactElement } from 'react';
import { defineMessages, FormattedMessage } from 'react-intl';

const messages = defineMessages({
  intro: {
    id: 'form.ruleMistakes',
    defaultMessage: 'A rule of this form is wrong and was left out. Tell the site’s developer:',
  },
});

export function RuleMistakes({ mistakes }: { mistakes: string[] }): ReactElement | null {
  if (mistakes.length === 0) return null;
  return (
    <div className="q-form-errors" role="alert">
      <p>
        <FormattedMessage {...messages.intro} />
      </p>
      {[...new Set(mistakes)].map((mistake) => (
        <p key={mistake} lang="en" dir="ltr">
          {mistake}
        </p>
      ))}
    </div>
  );
}
