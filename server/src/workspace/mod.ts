import type { Resources } from '../schema/resources';
import type { Asset } from '../schema/boundNode';
import { CodeReader } from '../csharp/codeReader';
import { Program } from '../csharp/program/program';
import { type FileFacts, NO_FACTS } from '../csharp/rules';
import type { Game } from '../games/game';
import type { ModView } from '../games/modView';
import type { NestingSupport } from '../games/translationRules';
import type { ModLayout } from '../games/layout';
import { Catalog } from '../translation/catalog';
import type { Reference } from '../translation/reference';
import type { ReferenceIndex } from '../translation/referenceIndex';
import { unique } from '../text/collections';
import type { SourceFile } from '../text/sourceFile';
import type { Config } from './config';
import { Contents } from './contents';
import { type FileKind, kindsOfFiles } from './fileKinds';
import type { FileStore } from './files/fileStore';
import { type LangFile, langFileOf } from './langFile';
import { unmatchedLiteralsOf } from './queries/unmatchedLiterals';
import { WatchedView } from './watchedView';

/** What has been worked out since a file of the mod last changed. */
interface Derived {
  program?: Program;
  view?: WatchedView;
  codeReader?: CodeReader;
  unmatchedLiterals?: ReadonlySet<string>;
  dataReader?: (file: SourceFile) => FileFacts;
  assetReader?: (file: SourceFile) => Asset | undefined;
  /** Trees are large, so only that of the file which is being worked on is kept. */
  lastAsset?: { readonly path: string; readonly asset: Asset | undefined };
  implicitUses?: (key: string) => boolean;
  langFiles?: readonly LangFile[];
  contents?: Contents;
}

/** One mod's index. Everything is computed on first use, from facts that are kept for each version of a file. */
export class Mod implements ModView {
  readonly files: ReadonlyMap<string, FileKind>;
  /** Those that have a file, the base locale first. */
  readonly locales: readonly string[];
  private readonly entries: Catalog;
  private derived: Derived = {};
  /** As they were last read. */
  private earlierLangFiles = new Map<string, LangFile>();

  constructor(
    readonly game: Game,
    readonly layout: ModLayout,
    readonly config: Config,
    private readonly store: Pick<FileStore, 'read' | 'readSaved'> & { readonly resources: Resources },
    /** The other mods whose keys this one can see. */
    readonly otherVisibleMods: () => readonly Mod[],
    /** The installed game, which is only ever read. */
    readonly isBaseGame = false,
  ) {
    this.entries = new Catalog(game.translation.keys);
    this.locales = unique(layout.langFiles.map(({ locale }) => locale))
      .sort()
      .sort((a, b) => Number(b === game.translation.locales.base) - Number(a === game.translation.locales.base));
    this.files = kindsOfFiles(layout);
  }

  /** `path` is of this mod or of a neighbour. */
  fileChanged(path: string): void {
    const { program, langFiles, view } = this.derived;
    const kind = this.files.get(path);
    if (kind === 'code') this.derived = this.afterEditOfCode(path);
    else if (kind !== 'lang') this.derived = { program, langFiles };
    else this.derived = view?.hasReadTexts ? { program } : this.withoutTexts();
  }

  private afterEditOfCode(path: string): Derived {
    const { contents, view } = this.derived;
    const file = this.read(path);
    const { program, edit } = (file && this.derived.program?.afterLocalEdit(file)) ?? {};
    if (!edit) return {};
    contents?.forgetAfter(edit);
    for (const other of this.layout.dataFiles) contents?.forget(other);
    return { program, view, contents };
  }

  private withoutTexts(): Derived {
    const kept = { ...this.derived, langFiles: undefined, implicitUses: undefined };
    if (!this.game.translation.texts.referencesIn) return kept;
    for (const { path } of this.layout.langFiles) kept.contents?.forget(path);
    return { ...kept, unmatchedLiterals: undefined };
  }

  get baseLocale(): string {
    return this.game.translation.locales.base;
  }

  /** Two keys are the same to the game if this gives the same text for both. */
  normalizeKey(key: string): string {
    return this.game.translation.keys.normalize(key);
  }

  read(path: string): SourceFile | undefined {
    return this.store.read(path);
  }

  /** Whether a file is written like a lang file, be it loaded, generated or misnamed. */
  hasLangShape(path: string): boolean {
    const kind = this.files.get(path);
    return kind === 'lang' || kind === 'output' || kind === 'stray';
  }

  hasUnsavedChanges(path: string): boolean {
    return this.store.read(path)?.text !== this.store.readSaved(path)?.text;
  }

  get resources(): Resources {
    return this.store.resources;
  }

  get program(): Program {
    return (this.derived.program ??= new Program(this.layout.codeFiles.flatMap((path) => this.read(path) ?? [])));
  }

  get nesting(): NestingSupport {
    return this.game.translation.files.nesting.supportIn(() => this.program, this.config.nestedLang);
  }

  get langFiles(): readonly LangFile[] {
    return (this.derived.langFiles ??= this.readLangFiles());
  }

  get catalog(): Catalog {
    if (!this.derived.langFiles) this.derived.langFiles = this.readLangFiles();
    return this.entries;
  }

  get baseFiles(): LangFile[] {
    return this.langFiles.filter(({ locale }) => locale === this.game.translation.locales.base);
  }

  get hasSyntaxErrorInBase(): boolean {
    return this.baseFiles.some(({ hasSyntaxError }) => hasSyntaxError);
  }

  get references(): ReferenceIndex {
    return this.contents.references;
  }

  get codeReader(): CodeReader {
    return (this.derived.codeReader ??= new CodeReader(
      this.program,
      this.game.csharp.rulesFor(this.view),
      this.config.wrappers ?? [],
    ));
  }

  private get view(): WatchedView {
    return (this.derived.view ??= new WatchedView(this));
  }

  get unmatchedLiterals(): ReadonlySet<string> {
    return (this.derived.unmatchedLiterals ??= unmatchedLiteralsOf(this));
  }

  isImplicitlyUsed(key: string): boolean {
    return (this.derived.implicitUses ??= this.game.translation.keys.implicitUses(this))(key);
  }

  langFile(path: string): LangFile | undefined {
    return this.files.get(path) === 'lang' ? this.langFiles.find((file) => file.path === path) : undefined;
  }

  referencesIn(path: string): readonly Reference[] {
    return this.factsOf(path).references;
  }

  /** Reads one file's references ahead of the first question, which would read those of all. */
  prepare(path: string): void {
    this.contents.foundBy(path);
  }

  factsOf(path: string): FileFacts {
    return this.contents.of(path);
  }

  assetOf(path: string): Asset | undefined {
    const { derived } = this;
    const file = this.files.get(path) === 'data' ? this.read(path) : undefined;
    if (!file) return undefined;
    if (derived.lastAsset?.path !== path)
      derived.lastAsset = { path, asset: (derived.assetReader ??= this.game.dataFiles.assetReader?.(this))?.(file) };
    return derived.lastAsset.asset;
  }

  private get contents(): Contents {
    return (this.derived.contents ??= new Contents(this.files, this.game.translation.keys, (path) => {
      const file = this.read(path);
      return (file && this.readContent(file)) ?? NO_FACTS;
    }));
  }

  private readContent(file: SourceFile): FileFacts | undefined {
    const { game, derived } = this;
    switch (this.files.get(file.path)) {
      case 'code':
        return this.codeReader.read(file);
      case 'data':
        return (derived.dataReader ??= game.dataFiles.reader?.(this.view))?.(file);
      case 'lang':
        return {
          references: game.translation.texts.referencesIn?.(file, this.langFile(file.path)?.entries ?? [], this) ?? [],
          diagnostics: [],
        };
      default:
        return undefined;
    }
  }

  private readLangFiles(): LangFile[] {
    const { nesting } = this;
    const files = this.layout.langFiles.flatMap((role) => {
      const source = this.read(role.path);
      return source ? langFileOf(this.game, source, role, nesting, this.earlierLangFiles.get(role.path)) : [];
    });
    this.earlierLangFiles = new Map(files.map((file) => [file.path, file]));
    this.entries.update(files.map(({ entries }) => entries));
    return files;
  }
}
