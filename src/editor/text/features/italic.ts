import icon from 'lucide-static/icons/italic.svg';
import { defineMessages } from 'react-intl';
import { markFeature } from './markFeature';

const messages = defineMessages({ label: { id: 'Italic', defaultMessage: 'Italic' } });

export const italic = markFeature({ mark: 'em', shortcut: 'mod+i', label: messages.label, icon });
