import { Command, CommanderError, Option } from 'commander';
import { version } from '../../../package.json';
import type { Direction } from '../edits/translation/nesting/reshape';
import { GAMES } from '../games';
import { EditRefusedError } from '../text/edit';
import { buildCommand, type BuildOptions } from './commands/build';
import { checkCommand, type CheckOptions } from './commands/check';
import { convertCommand, type ConvertOptions } from './commands/convert';
import { coverageCommand, type CoverageOptions } from './commands/coverage';
import { keysCommand } from './commands/keys';
import { renameCommand, type RenameOptions } from './commands/rename';
import { reviewCommand, type ReviewOptions } from './commands/review';
import type { ExportOptions, ImportOptions } from './commands/spreadsheet';
import { BadInput, Exit, type ExitStatus } from './exit';
import { complain, type FormatOptions } from './terminal';

/** Loads the spreadsheet commands on demand, since they bring large tables of code pages with them. */
const spreadsheets = (): Promise<typeof import('./commands/spreadsheet')> => import('./commands/spreadsheet');

const formatOption = (...others: string[]): Option =>
  new Option('--format <format>', 'how to print the result').choices(['text', 'json', ...others]).default('text');

/** Receives the exit status of the command that has run. */
type Finish = (status: ExitStatus) => void;

export async function run(args: readonly string[]): Promise<ExitStatus> {
  let status: ExitStatus = Exit.Fine;
  const program = createProgram((commandStatus) => {
    status = commandStatus;
  });
  try {
    await program.parseAsync(args, { from: 'user' });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? Exit.Fine : Exit.BadInput;
    if (!(error instanceof EditRefusedError || error instanceof BadInput)) throw error;
    complain(error.message);
    return error instanceof EditRefusedError ? Exit.Findings : Exit.BadInput;
  }
}

function createProgram(finish: Finish): Command {
  const program = new Command('modlang')
    .description('Checks and converts the translations of game mods, by the rules of the game itself.')
    .version(version)
    .showHelpAfterError('Run "modlang --help" to see the commands.')
    .exitOverride();
  addCheck(program, finish);
  addKeys(program, finish);
  addConversion(program, finish, 'nest', 'nested');
  addConversion(program, finish, 'flatten', 'flat');
  addBuild(program, finish);
  addRename(program, finish);
  addCoverage(program, finish);
  addReview(program, finish);
  addExport(program, finish);
  addImport(program, finish);
  addLanguageServer(program);
  return program;
}

function addCheck(program: Command, finish: Finish): void {
  const gameOptions = GAMES.filter(({ discovery }) => discovery.installation).map(
    ({ id, title }) => new Option(`--${id} <folder>`, `where ${title} is installed, or "none"`),
  );
  const check = program
    .command('check')
    .description('report every fault')
    .argument('[paths...]', 'files or folders', ['.'])
    .addOption(formatOption('github', 'sarif'))
    .option('--baseline <file>', 'leave out the findings that this file lists')
    .option('--update-baseline', "write today's findings to that file, or to modlang-baseline.json")
    .addOption(
      new Option('--fail-on <severity>', 'what makes the exit status 1')
        .choices(['error', 'warning'])
        .default('warning'),
    )
    .option('--hints', 'list hints too, such as unused keys')
    .option('--require-mod', 'fail with exit status 2 if a path has no mod')
    .action((paths: string[], options: CheckOptions) => {
      const gameFolders: Record<string, string | undefined> = {};
      for (const option of gameOptions) {
        gameFolders[option.name()] = check.getOptionValue(option.attributeName()) as string | undefined;
      }
      finish(checkCommand(paths, options, gameFolders));
    });
  for (const option of gameOptions) check.addOption(option);
}

function addKeys(program: Command, finish: Finish): void {
  program
    .command('keys')
    .description('list the entries that each file gives the game')
    .argument('[paths...]', 'files or folders', ['.'])
    .addOption(formatOption())
    .action((paths: string[], options: FormatOptions) => finish(keysCommand(paths, options)));
}

function addConversion(program: Command, finish: Finish, direction: Direction, shape: string): void {
  program
    .command(direction)
    .description(`print a lang file in ${shape} form`)
    .argument('<file>', 'a lang file')
    .option('--write', 'save it instead')
    .action((file: string, options: ConvertOptions) => finish(convertCommand(file, direction, options)));
}

function addBuild(program: Command, finish: Finish): void {
  program
    .command('build')
    .description('write flat lang files from their nested sources')
    .argument('[paths...]', 'files or folders', ['.'])
    .addOption(
      new Option('--check', 'write nothing, and fail if a flat file is out of date').conflicts(['carry', 'overwrite']),
    )
    .addOption(
      new Option('--carry', 'first carry changes made by hand to flat files into their sources').conflicts('overwrite'),
    )
    .option('--overwrite', 'discard changes made by hand to flat files')
    .action((paths: string[], options: BuildOptions) => finish(buildCommand(paths, options)));
}

function addRename(program: Command, finish: Finish): void {
  program
    .command('rename')
    .description('rename a key or a prefix in every locale and reference')
    .argument('<old>', 'a key, or a prefix of keys')
    .argument('<new>', 'what it becomes')
    .argument('[path]', "the mod's folder", '.')
    .option('--dry-run', 'show the changes instead of making them')
    .option('--force', 'rename even if that breaks a lookup')
    .action((from: string, to: string, path: string, options: RenameOptions) => {
      finish(renameCommand(from, to, path, options));
    });
}

function addCoverage(program: Command, finish: Finish): void {
  program
    .command('coverage')
    .description('show how much of each locale is translated')
    .argument('[paths...]', 'files or folders', ['.'])
    .addOption(formatOption('markdown'))
    .action((paths: string[], options: CoverageOptions) => finish(coverageCommand(paths, options)));
}

function addReview(program: Command, finish: Finish): void {
  program
    .command('review')
    .description('start or update the record by which stale translations are found')
    .argument('[paths...]', 'files or folders', ['.'])
    .option('--accept <key>', 'accept the stale translations of a key; * stands for any text')
    .option('--locale <locale>', 'accept only in this locale')
    .action((paths: string[], options: ReviewOptions) => finish(reviewCommand(paths, options)));
}

function addExport(program: Command, finish: Finish): void {
  program
    .command('export')
    .description('write a locale to an .xlsx or CSV file')
    .argument('[path]', "the mod's folder", '.')
    .requiredOption('--locale <locale>', 'the language to translate into')
    .requiredOption('--out <file>', 'the file to write')
    .option('--needs-work', 'only what is missing, stale or faulty')
    .action(async (path: string, options: ExportOptions) => {
      const { exportCommand } = await spreadsheets();
      finish(await exportCommand(path, options));
    });
}

function addImport(program: Command, finish: Finish): void {
  program
    .command('import')
    .description('take translations from an .xlsx or CSV file')
    .argument('<file>', 'a sheet with the columns key and translation, or key and the language')
    .argument('[path]', "the mod's folder", '.')
    .requiredOption('--locale <locale>', 'the language of the translations')
    .option('--encoding <name>', 'the code page of the file, such as windows-1252')
    .option('--force', 'also take doubtful rows, such as those with broken placeholders or a changed source')
    .option('--dry-run', 'show the changes instead of making them')
    .action(async (file: string, path: string, options: ImportOptions) => {
      const { importCommand } = await spreadsheets();
      finish(await importCommand(file, path, options));
    });
}

function addLanguageServer(program: Command): void {
  program
    .command('lsp')
    .description('run the language server')
    .option('--stdio', 'talk over standard input and output (the default)')
    .addOption(new Option('--node-ipc').hideHelp())
    .addOption(new Option('--clientProcessId <pid>').hideHelp())
    .action(async ({ nodeIpc = false }: { nodeIpc?: boolean }) => {
      const { startServer } = await import('../lsp/start');
      return startServer(nodeIpc);
    });
}
