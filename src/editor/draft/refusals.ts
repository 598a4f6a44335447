import { defineMessages } from 'react-intl';
import type { Notice } from './types';

const messages = defineMessages({
  required: { id: 'ruleRequired', defaultMessage: 'This page needs its “{block}” block.' },
  fixed: { id: 'ruleFixed', defaultMessage: 'The “{block}” block is fixed in its place.' },
  readOnly: { id: 'ruleReadOnly', defaultMessage: 'The “{block}” block is read-only.' },
  restricted: { id: 'ruleRestricted', defaultMessage: 'A “{block}” block cannot be added here.' },
  allowedBlocks: {
    id: 'ruleAllowedBlocks',
    defaultMessage: '“{container}” does not take a “{block}” block.',
  },
  partOf: { id: 'rulePartOf', defaultMessage: 'A “{block}” block can only be in “{container}”.' },
  maxLength: { id: 'ruleMaxLength', defaultMessage: '“{container}” is full.' },
  disableNewBlocks: {
    id: 'ruleDisableNewBlocks',
    defaultMessage: 'Nothing can be added after the “{block}” block.',
  },
});

export function refusal(rule: keyof typeof messages, types: Notice['types']): Notice {
  return { message: messages[rule], types, isRefusal: true };
}
