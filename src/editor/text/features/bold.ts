import icon from 'lucide-static/icons/bold.svg';
import { defineMessages } from 'react-intl';
import { markFeature } from './markFeature';

const messages = defineMessages({ label: { id: 'Bold', defaultMessage: 'Bold' } });

export const bold = markFeature({ mark: 'strong', shortcut: 'mod+b', label: messages.label, icon });
