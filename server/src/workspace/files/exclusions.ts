import type { Database } from '../../db/database';
import type { FolderEntry } from '../../db/fileSystem';
import { getOrAdd } from '../../text/collections';
import { ancestorsOf, hasExtension, isWithin, joinPath, nameOf, parentOf, pathFrom } from '../../text/paths';
import { CONFIG_NAME, readConfigFile } from '../config';
import { trackedPathsIn } from './gitIndex';
import { IgnoreList } from './ignoreList';

/** Marks a mod whose game compiles and packs all that lies in its subfolders. */
const BUILD_FILE = 'build.txt';

const RULE_FILES = ['.gitignore', CONFIG_NAME, BUILD_FILE];
const NEVER_SOURCE = /^(\.git|node_modules)$/i;
const SELDOM_SOURCE = /^(\..*|bin|obj)$/i;

const MOD_FILE_ENDINGS = ['.cs', '.json', '.hjson', '.csproj', '.txt', '.jsonc', '.json5', '.lang'];

/** A lang file that was saved without its extension, such as `i18n/ko`. */
const BARE_LOCALE = /\/i18n\/(default|[a-z]{2}([-_][a-z]{2,4})?)$/i;

export const mayBeModFile = (path: string): boolean =>
  MOD_FILE_ENDINGS.some((ending) => hasExtension(path, ending)) || BARE_LOCALE.test(path);

/** Whether a line of .gitignore can match a file of a mod, judged by the text after its last wildcard. */
function mayMatchModFile(line: string): boolean {
  if (line.startsWith('!')) return true;
  const pattern = line.trim().toLowerCase();
  const tail = pattern.split(/[*?\]\\]/).at(-1) ?? '';
  return MOD_FILE_ENDINGS.some((ending) => ending.endsWith(tail) || tail.endsWith(ending));
}

interface Rules {
  readonly folder: string;
  /** Whether the rules come from a .gitignore. Those do not apply to what git already tracks. */
  readonly isOfGit: boolean;
  readonly patterns: IgnoreList;
  /** The few patterns that can match a file of a mod. The usual .gitignore has hundreds that cannot. */
  readonly forFiles: IgnoreList;
}

function rulesOf(lines: readonly string[], folder: string, isOfGit: boolean): Rules[] {
  if (lines.length === 0) return [];
  const patterns = new IgnoreList(lines);
  const forFiles = new IgnoreList(lines.filter(mayMatchModFile));
  return [{ folder, isOfGit, patterns, forFiles }];
}

/**
 * Which files under one root are left out: build output, what git ignores, and what `exclude` names. It remembers what
 * it has read, so it must not outlast the query that made it.
 */
export class Exclusions {
  private readonly rulesByFolder = new Map<string, readonly Rules[]>();
  private readonly trackedByRepository = new Map<string, ReadonlySet<string>>();

  constructor(
    private readonly root: string,
    private readonly db: Database,
  ) {}

  /** Whether a walk from the root gets to a file or folder. */
  reaches(path: string, isFolder: boolean): boolean {
    if (path === this.root) return true;
    if (!isWithin(this.root, path)) return false;
    const between = ancestorsOf(path).filter((folder) => folder !== this.root && isWithin(this.root, folder));
    return !between.some((folder) => this.skips(folder, true)) && !this.skips(path, isFolder);
  }

  /** Whether a walk leaves out a file or folder. The folders above it are not tested: the walk has passed them. */
  skips(path: string, isFolder: boolean): boolean {
    if (isFolder && (this.isToolFolder(path) || this.isPackagedOutput(path))) return true;
    for (const { folder, isOfGit, patterns, forFiles } of this.rulesIn(parentOf(path))) {
      const relative = pathFrom(folder, path);
      const isIgnored = isFolder ? patterns.ignores(`${relative}/`) : forFiles.ignores(relative);
      if (isIgnored === undefined) continue;
      if (isIgnored && isOfGit) return !this.isTracked(path);
      return isIgnored;
    }
    return false;
  }

  /** Saves asking the disk for rule files in a folder that is known to have none. */
  noteListing(folder: string, entries: readonly FolderEntry[]): void {
    if (folder === this.root || entries.some(({ name }) => RULE_FILES.includes(name))) return;
    this.rulesByFolder.set(folder, this.rulesIn(parentOf(folder)));
  }

  private isTracked(path: string): boolean {
    const repository = ancestorsOf(path).find((folder) => this.db.kindOf(joinPath(folder, '.git')));
    if (repository === undefined) return false;
    const tracked = getOrAdd(this.trackedByRepository, repository, () => trackedPathsIn(repository, this.db));
    return tracked.has(pathFrom(repository, path).toLowerCase());
  }

  private isToolFolder(folder: string): boolean {
    if (NEVER_SOURCE.test(nameOf(folder))) return true;
    return SELDOM_SOURCE.test(nameOf(folder)) && !this.isCompiledByGame(folder);
  }

  /**
   * The game leaves out `bin`, `obj` and folders that start with a dot only at the top of a mod.
   * Source: tModLoader, ModCompile.cs, IgnoreCompletely.
   */
  private isCompiledByGame(folder: string): boolean {
    const parent = parentOf(folder);
    const above = ancestorsOf(folder).filter((ancestor) => isWithin(this.root, ancestor));
    const modRoot = above.find((ancestor) => this.db.kindOf(joinPath(ancestor, BUILD_FILE)));
    if (modRoot === undefined || modRoot === parent) return false;
    // A folder beside another project's file holds that project's output.
    return !this.db.list(parent).some(({ name }) => hasExtension(name, '.csproj'));
  }

  /** The build script of the usual mod template copies each mod to `Releases`, beside the solution. */
  private isPackagedOutput(folder: string): boolean {
    if (nameOf(folder).toLowerCase() !== 'releases') return false;
    return this.db.list(parentOf(folder)).some(({ name }) => /\.(slnx?|csproj)$|CakeBuild$/i.test(name));
  }

  /** The rules that hold in a folder, the nearest first. */
  private rulesIn(folder: string): readonly Rules[] {
    return getOrAdd(this.rulesByFolder, folder, () => {
      if (folder === this.root) return this.rulesAtRoot();
      return [...this.ownRules(folder, true), ...this.rulesIn(parentOf(folder))];
    });
  }

  /** Rules from further up hold too, unless they would hide the very folder that the user asked for. */
  private rulesAtRoot(): Rules[] {
    const folders = [this.root, ...ancestorsOf(this.root)];
    const repositoryLevel = folders.findIndex((folder) => this.db.kindOf(joinPath(folder, '.git')));
    // A .gitignore above the root counts only inside the repository.
    const lastGitLevel = Math.max(repositoryLevel, 0);
    const rules = folders.flatMap((folder, level) => this.ownRules(folder, level <= lastGitLevel));
    return rules.filter(
      ({ folder, patterns }) => folder === this.root || !patterns.ignores(`${pathFrom(folder, this.root)}/`),
    );
  }

  private ownRules(folder: string, withGit: boolean): Rules[] {
    const config = this.db.readSaved(joinPath(folder, CONFIG_NAME));
    const gitignore = withGit ? this.db.readSaved(joinPath(folder, '.gitignore')) : undefined;
    const excluded = (config && readConfigFile(config).values.exclude) ?? [];
    const ignored = gitignore?.text.split(/\r?\n/) ?? [];
    return [...rulesOf(excluded, folder, false), ...rulesOf(ignored, folder, true)];
  }
}
