import { useState } from 'react';
import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { TextareaWidget } from 'quoin-cms/editor';
import { textOf } from '../../model/stored';
import type { Choice } from '../../model/types';
import { messages } from './messages';

const linesOf = (text: string): string[] => [
  ...new Set(
    text
      .split('\n')
      .map((line) => line.trim())
      .filter(Boolean),
  ),
];

interface Props {
  choices: Choice[];
  onChange: (labels: string[]) => void;
}

export function ChoiceLines({ choices, onChange }: Props): ReactElement {
  const { formatMessage } = useIntl();
  const stored = choices.map(({ label }) => label).join('\n');
  // What is typed has spaces and empty lines that are not stored. Undo still shows through.
  const [typed, setTyped] = useState(stored);
  return (
    <TextareaWidget
      id="choices"
      title={formatMessage(messages.choices)}
      description={formatMessage(messages.choicesHelp)}
      value={linesOf(typed).join('\n') === stored ? typed : stored}
      onChange={(_, value) => {
        setTyped(textOf(value));
        onChange(linesOf(textOf(value)));
      }}
    />
  );
}
