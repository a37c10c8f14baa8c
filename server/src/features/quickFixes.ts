import { canNest, nestsInPlace } from '../edits/translation/conversion';
import { Draft } from '../edits/draft';
import { removeEntries } from '../edits/translation/entries';
import { ignoreInFile, ignoreOnLine } from '../edits/ignoring';
import { addAllMissing, addPlaceholders, removeLeftoverMarks, setText } from '../edits/translation/locales';
import { leftoverMarksIn } from '../edits/translation/marks';
import { canMerge, mergeBlocks } from '../edits/translation/merging';
import { Harm, type MayChange, readBack } from '../edits/readBack';
import { allEntriesOf } from '../edits/translation/rename/mapping';
import { updateReview } from '../edits/translation/review';
import { moveAbove } from '../edits/translation/wildcards';
import type { Entry } from '../translation/entry';
import { segmentsOf } from '../symbols/trie';
import { type FileChange, EditRefusedError } from '../text/edit';
import type { Code, Diagnostic } from '../text/diagnostic';
import { nameOf } from '../text/paths';
import type { SourceFile } from '../text/sourceFile';
import { isHead } from '../text/span';
import { counted, listed, quoted } from '../text/wording';
import { nameIn } from '../workspace/langFile';
import type { Mod } from '../workspace/mod';
import { baseFilesFor, missingFrom, translatedLocalesOf } from '../workspace/queries/coverage';
import { ownerOf, shadowOf, translationFor } from '../workspace/queries/lookup';
import { type Action, conversionChanges } from './actions';
import { entryAt } from './translation/cursor';

interface Offer extends Pick<Action, 'title' | 'changes'> {
  /** By default, the text that the fault is about. */
  readonly mayChange?: MayChange;
}
type Offers = (mod: Mod, file: SourceFile, diagnostic: Diagnostic) => Offer[];

const MAX_LOCALES_ONE_BY_ONE = 4;

const MAX_DIAGNOSTICS_TRIED_AHEAD = 10;

const NO_TEXT: MayChange = () => false;

function removing(mod: Mod, entries: readonly Entry[]): FileChange[] {
  const draft = new Draft(mod);
  removeEntries(draft, entries);
  return draft.changes();
}

const removeEntry: Offers = (mod, { path }, { start, code, severity }) => {
  const entry = entryAt(mod, path, start);
  // Two keys that only generate the same name are both wanted.
  const isKept = entry && code === 'duplicate-key' && severity === 'error';
  return entry && !isKept
    ? [{ title: `Remove this ${quoted(entry.name)}`, changes: () => removing(mod, [entry]) }]
    : [];
};

const mergeWithWinner: Offers = (mod, { path }, { start }) => {
  const file = mod.langFile(path);
  return file && canMerge(mod, file, start)
    ? [{ title: 'Merge the two blocks', changes: () => mergeBlocks(mod, file, start), mayChange: NO_TEXT }]
    : [];
};

const createKey: Offers = (mod, { path }, { key = '', start }) => {
  const reference = mod.referencesIn(path).find((it) => it.start === start && it.key[0] === key);
  const owner = reference?.key.length === 1 && !reference.editableRanges[0]?.nameFor ? ownerOf(mod, [key]) : undefined;
  const home = owner?.isBaseGame ? mod : owner;
  if (!home?.baseFiles.some((file) => nameIn(home.game, file, key) !== undefined)) return [];
  const last = segmentsOf(key, mod.game.translation.keys.separators).at(-1) ?? key;
  const words = last
    .replace(/^\W/, '')
    .replace(/[-_]|(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .trim();
  return [
    {
      title: `Create ${quoted(key)}`,
      changes: () =>
        setText(home, key, home.game.translation.locales.base, words.charAt(0).toUpperCase() + words.slice(1)),
    },
  ];
};

const addTranslations: Offers = (mod, { path }, { key }) => {
  const file = key === undefined ? mod.langFile(path) : undefined;
  if (file) {
    const { length } = missingFrom(mod, file.locale, baseFilesFor(mod, file));
    return length > 0
      ? [
          {
            title: `Add all ${length} missing keys, marked TODO`,
            changes: () => addAllMissing(mod, file),
            mayChange: ({ value }) => !value?.trim(),
          },
        ]
      : [];
  }
  if (key === undefined || !mod.catalog.exact(key, mod.baseLocale)) return [];
  const lacking = translatedLocalesOf(mod).filter((it) => !translationFor(mod, key, it, 'ignore'));
  const choices =
    lacking.length > 1
      ? [lacking, ...lacking.slice(0, MAX_LOCALES_ONE_BY_ONE).map((it) => [it])]
      : lacking.map((it) => [it]);
  return choices.map((locales) => ({
    title: `Add to ${listed(locales, 4)}, marked TODO`,
    changes: () => addPlaceholders(mod, key, locales),
  }));
};

const removeMarks: Offers = (mod, { path }, { key }) => {
  const file = key === undefined ? mod.langFile(path) : undefined;
  const count = file ? leftoverMarksIn(mod, file).length : 0;
  const title = `Remove the TODO from ${counted(count, 'text')} that I have translated (all that differ from the English)`;
  return file && count > 0 ? [{ title, changes: () => removeLeftoverMarks(mod, file) }] : [];
};

const OFFERS: Partial<Record<Code, Offers>> = {
  'undefined-key': createKey,
  'missing-translation': (...given) => [...addTranslations(...given), ...removeMarks(...given)],
  'duplicate-key': (...given) => [...mergeWithWinner(...given), ...removeEntry(...given)],
  'orphan-translation': removeEntry,

  'empty-translation'(mod, { path }, { key = '', locale = '' }) {
    const entry = locale === mod.baseLocale ? undefined : mod.catalog.exact(key, locale);
    return entry?.path === path
      ? [{ title: 'Remove it, to fall back to English', changes: () => removing(mod, [entry]) }]
      : [];
  },

  'stale-translation'(mod, _, { key, locale }) {
    return [
      {
        title: 'Accept: the translation still fits',
        changes: () => updateReview(mod, (entry) => entry.locale === locale && entry.key === key),
      },
      {
        title: `Accept all stale translations in ${locale ?? ''}`,
        changes: () => updateReview(mod, (entry) => entry.locale === locale),
      },
    ];
  },

  'unused-key'(mod, _, { key = '' }) {
    const isSame = (entry: Entry): boolean => mod.normalizeKey(entry.key) === mod.normalizeKey(key);
    return [
      {
        title: `Remove ${quoted(key)} from all locales`,
        changes: () => removing(mod, allEntriesOf(mod).filter(isSame)),
      },
    ];
  },

  'shadowed-wildcard'(mod, { path }, { start }) {
    const entry = entryAt(mod, path, start);
    const winner = entry && shadowOf(mod, entry);
    const canMove = entry && winner?.path === path && winner.wildcard?.rank === entry.wildcard?.rank;
    return canMove
      ? [{ title: `Move it above ${quoted(winner.name)}`, changes: () => moveAbove(mod, entry, winner) }]
      : [];
  },

  'unloaded-file'(mod, { path }, { betterPath }) {
    if (betterPath === undefined || (betterPath.toLowerCase() !== path.toLowerCase() && mod.read(betterPath)))
      return [];
    return [
      { title: `Rename to ${nameOf(betterPath)}`, changes: () => [{ kind: 'rename', path, newPath: betterPath }] },
    ];
  },

  'nested-unsupported'(mod, { path }) {
    const file = mod.langFile(path);
    if (!file) return [];
    const keep = {
      title: 'Keep it nested in lang-src and generate this file',
      changes: () => conversionChanges(mod, [file], 'nest'),
    };
    return [
      { title: 'Convert to flat', changes: () => conversionChanges(mod, [file], 'flatten') },
      ...(canNest(mod, file) && !nestsInPlace(mod, file) ? [keep] : []),
    ];
  },
};

function waysToIgnore(mod: Mod, file: SourceFile, diagnostic: Diagnostic): Offer[] {
  const { code } = diagnostic;
  if (
    code === 'syntax' ||
    code === 'encoding' ||
    code === 'limit' ||
    code === 'config' ||
    mod.files.get(file.path) === 'output'
  )
    return [];
  const onLine = isHead(diagnostic) ? [] : ignoreOnLine(mod, file, diagnostic);
  return [
    ...(onLine.length > 0 ? [{ title: `Ignore ${code} on this line`, changes: () => onLine, mayChange: NO_TEXT }] : []),
    { title: `Ignore ${code} in this file`, changes: () => ignoreInFile(file, diagnostic), mayChange: NO_TEXT },
  ];
}

function textsAbout(mod: Mod, { path }: SourceFile, { code, key, start }: Diagnostic): MayChange {
  // Where the game reads a file otherwise than it was meant, mending that may change the texts around it.
  if (code === 'syntax') return () => true;
  const { keys } = mod.game.translation;
  const meant = [key, entryAt(mod, path, start)?.key].flatMap((it) => (it === undefined ? [] : keys.normalize(it)));
  return (entry) => meant.includes(keys.normalize(entry.key));
}

/** Each reads its changes back, and refuses those that would do harm. */
export function quickFixesFor(mod: Mod, file: SourceFile, diagnostic: Diagnostic): Action[] {
  const ready = (diagnostic.fixes ?? []).map(({ title, changes }): Offer => ({ title, changes: () => changes }));
  const offers = [
    ...ready,
    ...(OFFERS[diagnostic.code]?.(mod, file, diagnostic) ?? []),
    ...waysToIgnore(mod, file, diagnostic),
  ];
  return offers.map((offer) => ({
    title: offer.title,
    kind: 'quickfix',
    fixes: diagnostic,
    changes() {
      const changes = offer.changes();
      readBack(mod, changes, offer.mayChange ?? textsAbout(mod, file, diagnostic));
      return changes;
    },
  }));
}

/** The fixes worth offering. A selection may hold thousands of faults: past the first, a fix is read back when chosen. */
export function harmlessFixesFor(mod: Mod, file: SourceFile, diagnostics: readonly Diagnostic[]): Action[] {
  return diagnostics.flatMap((diagnostic, index) =>
    quickFixesFor(mod, file, diagnostic).filter((fix) => index >= MAX_DIAGNOSTICS_TRIED_AHEAD || !doesHarm(fix)),
  );
}

/** Any other refusal names something for the user to mend first, so such a fix stays on offer. */
function doesHarm(fix: Action): boolean {
  try {
    fix.changes();
    return false;
  } catch (error) {
    if (error instanceof EditRefusedError) return error instanceof Harm;
    throw error;
  }
}
