import { blockEdges } from './blockEdges';
import { bold } from './bold';
import { breaks } from './breaks';
import { italic } from './italic';
import { lists } from './lists';
import { pasteText } from './pasteText';
import type { TextFeature } from './types';

/** Buttons show in this order. For keys and editor methods, a later feature is asked first. */
export const textFeatures: TextFeature[] = [blockEdges, breaks, lists, pasteText, bold, italic];
