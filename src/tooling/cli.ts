import { createRequire } from 'node:module';
import { Command, Option } from 'commander';
import { version } from '../../package.json';
import { SetupError } from '../backend/storage/errors';
import { UserError } from './UserError';

/** Loads a command only when it runs: webpack alone takes a second. */
function action(name: string): (...args: unknown[]) => Promise<void> {
  return async (...args) => createRequire(__filename)(`./commands/${name}.ts`)[name](...args);
}

export async function run(argv: string[]): Promise<void> {
  const program = new Command('quoin').version(version).showHelpAfterError();
  const create = program.command('create').description('make a new site or add-on');
  create
    .command('site <dir>')
    .description('make a project in a new or empty folder')
    .action(action('createSite'));
  create
    .command('addon <name>')
    .description('make an add-on in addons/, and declare it')
    .action(action('createAddon'));
  program.command('start').description('run the site with hot reload').action(action('start'));
  program
    .command('build')
    .description('build the site for production')
    .option('--out <dir>', 'the folder to build into', 'build')
    .action(action('build'));
  program
    .command('serve')
    .description('run the production build')
    .option('--out <dir>', 'the folder that holds the build', 'build')
    .action(action('serve'));
  program
    .command('i18n')
    .description('extract messages, update and compile translations')
    .action(action('i18n'));
  program
    .command('test [options-for-jest...]')
    .description('run the tests of the project and its own add-ons')
    .allowUnknownOption()
    .action(action('runTests'));
  program
    .command('addons')
    .description('show what each add-on does to the site')
    .option('--why <key>', 'name who set a key, such as blocks.blocksConfig.teaser')
    .addOption(
      new Option(
        '--check <package>',
        'list the imports that Quoin lacks, of an installed package, a folder or a tarball',
      ).conflicts('why'),
    )
    .option('--json', 'print JSON')
    .action(action('addons'));
  program
    .command('user <name>')
    .description('add a user, or give an existing one a new password')
    .option('--role <roles...>', 'site-wide roles to add (a new user is a Member by default)')
    .option('--email <address>', 'where reset links go')
    .option('--fullname <name>', 'the name that others see')
    .option('--password-stdin', 'read the password from standard input instead of generating one')
    .action(action('user'));
  program
    .command('import <dir>')
    .description('read a plone.exportimport folder, all or nothing')
    .option('--replace', 'delete the content that the site has')
    .option('--language <code>', "the exported site's default language")
    .option('--verbose', 'list every case of what was not taken')
    .action(action('importFolder'));
  program
    .command('export <dir>')
    .description('write the site as a plone.exportimport folder')
    .action(action('exportFolder'));
  program
    .command('backup <file>')
    .description('copy the whole database, also while the site is running')
    .option('--overwrite', 'replace the file if it exists')
    .action(action('backup'));

  try {
    // Only now, so that a fault in an add-on's backend cannot stop the commands above.
    const known = ['-V', '--version', ...program.commands.map((command) => command.name())];
    if (!known.includes(argv[2] ?? '')) await action('addonCommands')(program);
    await program.parseAsync(argv);
  } catch (error) {
    console.error(
      error instanceof UserError || error instanceof SetupError ? error.message : error,
    );
    if (error instanceof SetupError && error.cause) console.error(error.cause);
    process.exit(1);
  }
}
