// Which files of a pack Content Patcher reads, and as what.

import { query, queryByObject } from '../../../db/query';
import { type FileFacts, mergeFacts, NO_FACTS } from '../../../csharp/rules';
import { matchesPattern } from '../../../symbols/pattern';
import { fieldOf, stringOf } from '../../../syntax/tree';
import { getOrAdd } from '../../../text/collections';
import type { Diagnostic } from '../../../text/diagnostic';
import { memoizeWeak } from '../../../text/memo';
import { pathFrom } from '../../../text/paths';
import type { SourceFile } from '../../../text/sourceFile';
import type { ModView } from '../../modView';
import type { ModLayout } from '../../layout';
import { syntaxDiagnostic } from '../../shared/langContent';
import { fileFormat } from '../translation/langFile';
import { BASE_LOCALE } from '../translation/locales';
import { misnamedSettings } from './misnamedSettings';
import { judgeLookup } from './openLookups';
import { type PackTokens, packTokensOf } from './packTokens';
import type { Patch } from './patch';
import { readPatchFile } from './patchFile';
import { idleReference, referencesOf } from './patchReferences';
import { patternOfText } from './patchTokens';
import { readLoadedFile, tokensInSettings } from './unexpandedTokens';

const CONTENT_PATCHER = 'pathoschild.contentpatcher';

const readManifest = memoizeWeak((file: SourceFile) => {
  const { root, error } = fileFormat.parse(file.text);
  const reader = stringOf(fieldOf(fieldOf(root, 'ContentPackFor'), 'UniqueID'));
  return {
    modId: stringOf(fieldOf(root, 'UniqueID'))?.trim(),
    isForOtherMod: root !== undefined && reader?.trim().toLowerCase() !== CONTENT_PATCHER,
    content: {
      references: [],
      diagnostics: error ? [syntaxDiagnostic(file, error, 'SMAPI does not load this mod.')] : [],
    },
  };
});

const pathsIn = queryByObject(
  ({ root, dataFiles }: ModLayout) => new Map(dataFiles.map((path) => [pathFrom(root, path).toLowerCase(), path])),
);

/** `relative` is in lower case. */
function ownFile(mod: ModView, relative: string): SourceFile | undefined {
  const path = pathsIn(mod.layout).get(relative);
  return path === undefined ? undefined : mod.read(path);
}

export function entryFileOf(mod: ModView): SourceFile | undefined {
  const manifest = ownFile(mod, 'manifest.json');
  return manifest && readManifest(manifest).isForOtherMod ? undefined : ownFile(mod, 'content.json');
}

export function isForContentPatcher(mod: ModView): boolean {
  const entryFile = entryFileOf(mod);
  return entryFile !== undefined && readPatchFile(entryFile, packTokensOf(entryFile).i18nNames).hasChanges;
}

/** The files of patches that an Include may mean. */
function filesIncludedBy(mod: ModView, { fromFiles }: Patch, i18nNames: readonly string[]): SourceFile[] {
  const files: SourceFile[] = [];
  for (const pattern of fromFiles.map(patternOfText)) {
    const isLiteral = pattern.length === 1;
    const paths = isLiteral ? pattern : [...pathsIn(mod.layout).keys()].filter((path) => matchesPattern(pattern, path));
    for (const path of paths) {
      const file = ownFile(mod, path);
      if (file && (isLiteral || readPatchFile(file, i18nNames).hasChanges)) files.push(file);
    }
  }
  return files;
}

/** An Include patch, and the file that has it. */
interface Inclusion {
  readonly patch: Patch;
  readonly file: SourceFile;
}

/** content.json and the files that it reaches, each with the patches that include it. */
type AppliedFiles = ReadonlyMap<SourceFile, readonly Inclusion[]>;

export function appliedFilesOf(mod: ModView): AppliedFiles {
  const applied = new Map<SourceFile, Inclusion[]>();
  const entryFile = entryFileOf(mod);
  if (!entryFile) return applied;
  const { i18nNames } = packTokensOf(entryFile);

  applied.set(entryFile, []);
  for (const file of applied.keys()) {
    const includes = readPatchFile(file, i18nNames).patches.filter(({ action }) => action === 'include');
    for (const patch of includes) {
      for (const included of filesIncludedBy(mod, patch, i18nNames))
        getOrAdd(applied, included, () => []).push({ patch, file });
    }
  }
  return applied;
}

/** The conditions of all Include patches on the ways to a file. */
function conditionsAbove(file: SourceFile, applied: AppliedFiles): string[] {
  const conditions = new Set<string>();
  const files = new Set([file]);
  for (const included of files) {
    for (const inclusion of applied.get(included) ?? []) {
      for (const condition of inclusion.patch.conditions) conditions.add(condition);
      files.add(inclusion.file);
    }
  }
  return [...conditions];
}

/** Reads the manifest, and the files of a Content Patcher pack. */
export function dataReader(mod: ModView): (file: SourceFile) => FileFacts {
  const manifest = ownFile(mod, 'manifest.json');
  const entryFile = entryFileOf(mod);
  const pack = entryFile && new PackReader(mod, entryFile, manifest && readManifest(manifest).modId);
  return (file) => {
    if (file === manifest) return readManifest(file).content;
    return pack?.read(file) ?? NO_FACTS;
  };
}

class PackReader {
  private readonly tokens: PackTokens;
  private readonly applied = query(() => appliedFilesOf(this.mod));
  private readonly keysOfPatches = query(() => {
    const files = [...this.applied().keys()].map((file) => readPatchFile(file, this.tokens.i18nNames));
    const all = files.flatMap(({ references, openLookups }) => [...references, ...openLookups.flatMap(referencesOf)]);
    const written = all.filter(({ isImplied, key }) => !isImplied && key.some((part) => part !== ''));
    const entries = written.flatMap(({ key }) => [...this.mod.catalog.matching(key, BASE_LOCALE)]);
    return new Set(entries.map(({ key }) => key));
  });

  constructor(
    private readonly mod: ModView,
    private readonly entryFile: SourceFile,
    private readonly modId: string | undefined,
  ) {
    this.tokens = packTokensOf(entryFile);
  }

  read(file: SourceFile): FileFacts {
    if (this.applied().has(file)) return this.readApplied(file);
    if (!file.text.includes('{{')) return NO_FACTS;

    // A file of patches that nothing includes yet is never applied, but its author still wants completion.
    const { hasChanges, references, openLookups } = readPatchFile(file, this.tokens.i18nNames);
    const idle = [...references, ...openLookups.flatMap(referencesOf)].map(idleReference);
    if (hasChanges) return { diagnostics: [], references: idle };

    const loader = this.loaderOf(file);
    return loader ? readLoadedFile(file, loader, this.tokens.i18nNames) : NO_FACTS;
  }

  private readApplied(file: SourceFile): FileFacts {
    const { mod, modId, tokens } = this;
    const patchFile = readPatchFile(file, tokens.i18nNames);
    const inherited = conditionsAbove(file, this.applied());
    const judged = patchFile.openLookups.map((lookup) => {
      const { patch } = lookup;
      return judgeLookup(mod, lookup, { modId, pack: tokens, patch, conditions: [...inherited, ...patch.conditions] });
    });
    const hasSettings = file === this.entryFile && !patchFile.diagnostics.some(({ code }) => code === 'syntax');
    const inSettings = hasSettings ? this.diagnosticsInSettings() : [];
    const colonless = patchFile.colonless
      .filter(({ name }) => !this.declaresToken(name))
      .map(({ diagnostic }) => diagnostic);
    return mergeFacts([patchFile, ...judged, { references: [], diagnostics: [...inSettings, ...colonless] }]);
  }

  private declaresToken(name: string): boolean {
    return this.tokens.names.has(name) || this.allPatches().some(({ localTokens }) => localTokens.has(name));
  }

  private allPatches(): Patch[] {
    return [...this.applied().keys()].flatMap((file) => readPatchFile(file, this.tokens.i18nNames).patches);
  }

  private diagnosticsInSettings(): Diagnostic[] {
    const { mod, entryFile, tokens } = this;
    const menu = readPatchFile(entryFile, tokens.i18nNames).references.filter(({ isImplied }) => isImplied);
    const misnamed = !mod.hasSyntaxErrorInBase
      ? misnamedSettings(mod, menu, (key) => this.keysOfPatches().has(key))
      : [];
    return [...tokensInSettings(mod, entryFile, tokens.i18nNames), ...misnamed];
  }

  /** A Load patch that may bring a file in. */
  private loaderOf(file: SourceFile): Patch | undefined {
    const path = pathFrom(this.mod.layout.root, file.path).toLowerCase();
    // A path that is all tokens says nothing about which file it means.
    const fits = (fromFile: string): boolean => {
      const pattern = patternOfText(fromFile);
      return pattern.some((part) => part !== '') && matchesPattern(pattern, path);
    };
    return this.allPatches().find(({ action, fromFiles }) => action === 'load' && fromFiles.some(fits));
  }
}
