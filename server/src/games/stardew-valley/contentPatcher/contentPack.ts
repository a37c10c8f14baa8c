import { type FileContent, NO_CONTENT } from '../../../code/rules';
import { type KeyPattern, matchesPattern, patternOf } from '../../../keys/pattern';
import { fieldOf, itemsOf, membersOf, type Node, stringOf, stringsIn } from '../../../syntax/tree';
import { getOrAdd } from '../../../text/collections';
import { lazy, perObject } from '../../../text/memo';
import { pathFrom } from '../../../text/paths';
import type { SourceFile } from '../../../text/sourceFile';
import type { ModView } from '../../game';
import type { ModLayout } from '../../layout';
import { syntaxFault } from '../../shared/langContent';
import { notation } from '../langFile';
import { configMenuReferences } from './configMenu';
import { readPatchString } from './patchReferences';

const CONTENT_PATCHER = 'pathoschild.contentpatcher';

interface PatchFile extends FileContent {
  /** Lower-cased paths from the pack's root, with holes for tokens. */
  readonly includes: readonly KeyPattern[];
  readonly hasChanges: boolean;
}

const readManifest = perObject((file: SourceFile) => {
  const { root, error } = notation.parse(file.text);
  const reader = stringOf(fieldOf(fieldOf(root, 'ContentPackFor'), 'UniqueID'));
  return {
    isForOtherMod: root !== undefined && reader?.trim().toLowerCase() !== CONTENT_PATCHER,
    content: { references: [], faults: error ? [syntaxFault(file, error, 'SMAPI does not load this mod.')] : [] },
  };
});

const tokenNamesIn = perObject((entryFile: SourceFile): string[] => {
  const aliases = /AliasTokenNames/i.test(entryFile.text)
    ? membersOf(fieldOf(notation.parse(entryFile.text).root, 'AliasTokenNames'))
    : [];
  return [
    'i18n',
    ...aliases.filter(({ value }) => stringOf(value)?.trim().toLowerCase() === 'i18n').map(({ name }) => name),
  ];
});

const readings = perObject<SourceFile, Map<string, PatchFile>>(() => new Map());

function readPatchFile(file: SourceFile, tokenNames: readonly string[]): PatchFile {
  return getOrAdd(readings(file), tokenNames.join(), () => {
    const { root, error } = notation.parse(file.text);
    const strings = [...stringsIn(root, { withNames: true })].filter(({ value }) => String(value).includes('{{'));
    const contents = strings.map((node) => readPatchString(file, node, tokenNames));
    return {
      references: [...contents.flatMap(({ references }) => references), ...configMenuReferences(file, root)],
      faults: error
        ? [syntaxFault(file, error, 'Content Patcher applies nothing from this file.')]
        : contents.flatMap(({ faults }) => faults),
      includes: itemsOf(fieldOf(root, 'Changes')).flatMap(includedBy),
      hasChanges: fieldOf(root, 'Changes') !== undefined,
    };
  });
}

function includedBy(patch: Node): KeyPattern[] {
  if (stringOf(fieldOf(patch, 'Action'))?.trim().toLowerCase() !== 'include') return [];
  let paths = (stringOf(fieldOf(patch, 'FromFile')) ?? '').toLowerCase().replaceAll('\\', '/');
  for (let before = ''; before !== paths;) [before, paths] = [paths, paths.replace(/\{\{[^{}]*\}\}/g, '\0')];
  const normalized = paths.split(',').map((path) =>
    path
      .trim()
      .replace(/\/+/g, '/')
      .replace(/^\.?\//, ''),
  );
  return normalized.map((path) => patternOf(Array.from(path, (it) => (it === '\0' ? undefined : it))));
}

const pathsIn = perObject(
  ({ root, dataFiles }: ModLayout) => new Map(dataFiles.map((path) => [pathFrom(root, path).toLowerCase(), path])),
);

/** `relative` is in lower case. */
function ownFile(mod: ModView, relative: string): SourceFile | undefined {
  const path = pathsIn(mod.layout).get(relative);
  return path === undefined ? undefined : mod.read(path);
}

function entryFileOf(mod: ModView): SourceFile | undefined {
  const manifest = ownFile(mod, 'manifest.json');
  return manifest && readManifest(manifest).isForOtherMod ? undefined : ownFile(mod, 'content.json');
}

export function isForContentPatcher(mod: ModView): boolean {
  const entryFile = entryFileOf(mod);
  return entryFile !== undefined && readPatchFile(entryFile, tokenNamesIn(entryFile)).hasChanges;
}

/** content.json and the files that it reaches. */
export function appliedFilesOf(mod: ModView): ReadonlySet<SourceFile> {
  const entryFile = entryFileOf(mod);
  const tokenNames = entryFile ? tokenNamesIn(entryFile) : [];
  const files = new Set(entryFile && [entryFile]);
  for (const file of files) {
    const included = readPatchFile(file, tokenNames).includes.flatMap((pattern) =>
      pattern.length === 1
        ? (ownFile(mod, pattern[0]) ?? [])
        : [...pathsIn(mod.layout).keys()]
            .filter((it) => matchesPattern(pattern, it))
            .flatMap((it) => ownFile(mod, it) ?? [])
            .filter((it) => readPatchFile(it, tokenNames).hasChanges),
    );
    for (const it of included) files.add(it);
  }
  return files;
}

/** Reads the manifest, and the files of a Content Patcher pack. */
export function dataReader(mod: ModView): (file: SourceFile) => FileContent {
  const manifest = ownFile(mod, 'manifest.json');
  const entryFile = entryFileOf(mod);
  const tokenNames = entryFile ? tokenNamesIn(entryFile) : [];
  const applied = lazy(() => appliedFilesOf(mod));

  return (file) => {
    if (file === manifest) return readManifest(file).content;
    if (!entryFile) return NO_CONTENT;
    if (applied().has(file)) return readPatchFile(file, tokenNames);
    // A file of patches that nothing includes yet is never applied, but its author still wants completion.
    const patches = file.text.includes('{{') ? readPatchFile(file, tokenNames) : undefined;
    if (!patches?.hasChanges) return NO_CONTENT;
    return {
      faults: [],
      references: patches.references.map((it) => ({
        ...it,
        lookup: { ...it.lookup, miss: 'expected' },
        args: undefined,
      })),
    };
  };
}
