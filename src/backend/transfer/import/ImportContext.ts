import type { Context } from '../../core/context';
import type { Progress } from '../Progress';
import type { ExportFolder } from './ExportFolder';
import type { Notes } from './Notes';

export interface ImportContext extends Context {
  folder: ExportFolder;
  notes: Notes;
  progress: Progress;
  /** The format gives every root one UID, so ours keeps its own. */
  rootUid: string;
}
