import type { Site } from '../../core/context';
import { systemContext } from '../../jobs/systemContext';
import { isLanguage } from '../../schema/languages';
import { siteSettings } from '../../settings/siteSettings';
import { firstRun } from '../../setup/firstRun';
import { isUntouched } from '../../setup/untouched';
import type { Db } from '../../storage/tables';
import { itemAt } from '../../storage/tree';
import type { Progress } from '../Progress';
import { TransferError } from '../TransferError';
import type { ExportFolder } from './ExportFolder';
import { importContent } from './importContent';
import { importPrincipals } from './importPrincipals';
import { importRedirects } from './importRedirects';
import { importTranslations } from './importTranslations';
import { listTheRest } from './listTheRest';
import { Notes } from './Notes';
import { createStaging, dropStaging } from './staging';
import { surveyExport } from './surveyExport';

interface ImportOptions {
  /** Whether content that somebody made may be deleted. */
  replace?: boolean;
  /** The exported site's default language, which the format leaves out. */
  language?: string;
  /** For a database that has no site yet. */
  adminPassword?: string;
  progress?: Progress;
  onNote?: (line: string) => void;
}

interface ImportResult {
  items: number;
  language: string;
  notes: string[];
  generatedAdminPassword?: string;
}

async function deleteAllContent(db: Db): Promise<void> {
  await db.deleteFrom('items').execute();
  await db
    .deleteFrom('files')
    .where('source_id', 'is', null)
    .where(({ not, exists, selectFrom }) =>
      not(exists(selectFrom('file_uses').select('file_id').whereRef('file_id', '=', 'files.id'))),
    )
    .execute();
}

/** Puts the export's content in place of the site's, in one transaction. */
export async function importSite(
  site: Site,
  folder: ExportFolder,
  { replace, adminPassword, progress = (): void => {}, onNote, ...options }: ImportOptions = {},
): Promise<ImportResult> {
  if (options.language !== undefined && !isLanguage(options.language)) {
    throw new TransferError('--language must be a code such as en or pt-br.');
  }
  return site.storage.write(async (db) => {
    const isNewSite = !(await itemAt(db, ''));
    if (!isNewSite && !replace && !(await isUntouched(db))) {
      throw new TransferError(
        'This site has content of its own. Import into another QUOIN_DATA_DIR, ' +
          'or run "quoin backup" and then add --replace to delete that content.',
      );
    }
    // The first run joins this transaction, so a failure leaves no admin whose password nobody saw.
    const generatedAdminPassword = await firstRun(
      { ...site, storage: { ...site.storage, write: (work) => work(db) } },
      { adminPassword, sampleSite: false },
    );
    const root = await db
      .selectFrom('items')
      .select('uid')
      .where('path', '=', '')
      .executeTakeFirstOrThrow();
    const notes = new Notes(onNote);
    const context = { ...systemContext(site), db, folder, notes, progress, rootUid: root.uid };

    await createStaging(db);
    const survey = await surveyExport(context);
    const language =
      options.language ?? survey.language ?? (await siteSettings(db)).default_language;
    await listTheRest(context);
    await importPrincipals(context, isNewSite);
    await deleteAllContent(db);
    await importContent(context, survey, language);
    await importRedirects(context, survey.sitePath);
    await importTranslations(context);
    await dropStaging(db);
    return { items: survey.total, language, notes: notes.lines(), generatedAdminPassword };
  });
}
