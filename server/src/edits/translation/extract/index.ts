import type { Extractable, Hole, NamedHole } from '../../../games/extractionRules';
import { quote } from '../../../syntax/json/strings';
import { type FileChange, EditRefusedError, replaceSpan, type TextEdit } from '../../../text/edit';
import type { Diagnostic } from '../../../text/diagnostic';
import { stemOf } from '../../../text/paths';
import type { SourceFile } from '../../../text/sourceFile';
import { touches } from '../../../text/span';
import { quoted } from '../../../text/wording';
import { nameIn } from '../../../workspace/langFile';
import type { Mod } from '../../../workspace/mod';
import { hasTarget, targetsOf } from '../../../workspace/queries/lookup';
import { retype } from '../../../workspace/queries/spelling';
import { Draft } from '../../draft';
import { setTexts } from '../entries';
import { callEdits, canCall } from './calls';
import { KEYWORDS } from './keywords';
import { literalAt } from './literals';

/** A string that can move into the lang files. */
export interface Extraction {
  /** As it would stand there, with the game's placeholders. */
  readonly text: string;
  readonly suggestedKey: string;
  /** The keys that have this very text. */
  readonly existingKeys: readonly string[];
  /** Creates the key unless it is one of those. */
  changesFor(key: string): FileChange[];
}

const WORDS_IN_KEY = 4;

export function extractionAt(mod: Mod, path: string, offset: number): Extraction | undefined {
  const { game, catalog } = mod;
  const file = mod.read(path);
  const found = file && mod.baseFiles.length > 0 ? findText(mod, file, offset) : undefined;
  const words =
    found?.parts
      .filter((part) => typeof part === 'string')
      .join(' ')
      .replace(/'/g, '')
      .match(/[\p{L}\d]+/gu) ?? [];
  if (!found || !words.some((word) => /\p{L}/u.test(word))) return undefined;

  const holes = named(found.parts.filter((part) => typeof part !== 'string'));
  const holeOf = ({ source, format }: Hole): NamedHole[] =>
    holes.filter((it) => it.source === source).map((it) => ({ ...it, format }));
  const text = found.isFormatted
    ? found.parts.filter((it) => typeof it === 'string').join('')
    : game.csharp.extraction.textOf(
        found.parts.flatMap<string | NamedHole>((part) => (typeof part === 'string' ? part : holeOf(part))),
      );
  const existingKeys = catalog
    .entriesOf(game.translation.locales.base)
    .filter((entry) => entry.value === text && !entry.wildcard)
    .map(({ key }) => key);

  const contextWords = found.context
    .map((name) => name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\d]+/gu) ?? [])
    .filter((it) => it.length > 0);
  const wanted = keyThatFits(mod, game.csharp.extraction.keyFrom([...contextWords, words.slice(0, WORDS_IN_KEY)]));
  if (wanted === undefined) return undefined;
  let suggestedKey = wanted;
  for (let number = 2; catalog.exact(suggestedKey, game.translation.locales.base); number++)
    suggestedKey = wanted + String(number);
  if (found.isPossible?.(suggestedKey, holes) === false) return undefined;

  function changesFor(key: string): FileChange[] {
    const draft = new Draft(mod);
    const existing = catalog.exact(key, game.translation.locales.base);
    if (existing && existing.value !== text)
      throw new EditRefusedError(`${quoted(key)} exists already, with another text.`);
    if (!existing) setTexts(draft, game.translation.locales.base, [{ key, text }]);
    draft.edit(path, found?.editsFor(key, holes) ?? []);

    const countUses = (it: Mod): number =>
      it.referencesIn(path).filter((reference) => targetsOf(it, reference).some((entry) => entry.key === key)).length;
    if (countUses(draft.mod) <= countUses(mod))
      throw new EditRefusedError(`${quoted(key)} cannot be written here so that the game finds it.`);
    const clash = newErrorIn(draft);
    if (clash) throw new EditRefusedError(clash.message);
    return draft.changes();
  }
  return { text, suggestedKey, existingKeys, changesFor };
}

/** A key that ends in `name` and that a base file can hold. A file with a prefix holds only keys that start with it. */
function keyThatFits({ game, layout, baseFiles }: Mod, name: string): string | undefined {
  const namespace = layout.namespaces[0] ?? '';
  const prefixes = baseFiles.map(({ prefix }) => prefix).sort((a, b) => a.length - b.length);
  const ownPrefixes = prefixes.filter((prefix) => prefix.startsWith(namespace));
  const keys = [namespace, ...ownPrefixes, ...prefixes].map((prefix) => prefix + name);
  return keys.find((key) => baseFiles.some((file) => nameIn(game, file, key) !== undefined));
}

/** Such as a key that generates the same member as another, so that the mod would not compile. */
function newErrorIn({ original, mod }: Draft): Diagnostic | undefined {
  const errorsIn = (it: Mod): Diagnostic[] =>
    it.baseFiles
      .flatMap((file) => it.game.translation.files.check?.(file, it) ?? [])
      .filter(({ severity }) => severity === 'error');
  const known = new Set(errorsIn(original).map(({ message }) => message));
  return errorsIn(mod).find(({ message }) => !known.has(message));
}

interface Found extends Pick<Extractable, 'parts' | 'context'> {
  /** The text is used as a format string already. */
  readonly isFormatted?: boolean;
  /** Whether the game's table is in reach. Absent where it always is. */
  isPossible?(key: string, holes: readonly NamedHole[]): boolean;
  editsFor(key: string, holes: readonly NamedHole[]): TextEdit[];
}

function findText(mod: Mod, file: SourceFile, offset: number): Found | undefined {
  const { extraction } = mod.game.csharp;
  const reference = mod
    .referencesIn(file.path)
    .find(({ editableRanges }) => editableRanges.some((range) => !range.isShared && touches(range, offset)));
  if (reference) {
    // Words that are passed where a key is expected only need to become that key.
    const {
      passed,
      editableRanges: [range, other],
    } = reference;
    const isProse =
      range &&
      !other &&
      passed.length === 1 &&
      range.before[0] === '' &&
      /\s/.test(passed[0]) &&
      !hasTarget(mod, reference);
    return isProse
      ? {
          parts: passed,
          context: [stemOf(file.path)],
          isFormatted: true,
          editsFor: (key) => [retype(mod, range, [key]) ?? []].flat(),
        }
      : undefined;
  }
  if (mod.files.get(file.path) === 'code') {
    const literal = literalAt(mod, file, offset);
    if (!literal) return undefined;
    return {
      ...literal,
      isPossible: (key, holes) => canCall(mod, literal, key, holes),
      editsFor: (key, holes) => callEdits(mod, literal, key, holes),
    };
  }
  const inData = extraction.inData?.(file, offset, mod);
  return (
    inData && {
      ...inData,
      editsFor: (key, holes) => [replaceSpan(inData, quote(inData.write(key, holes), file.text[inData.start]))],
    }
  );
}

/** One for each distinct expression, with a name of its own. */
function named(holes: readonly Hole[]): NamedHole[] {
  const names = new Set<string>();
  return [...new Map(holes.map((hole) => [hole.source, hole])).values()].map((hole, index) => {
    const word = /^\p{L}/u.test(hole.name) ? hole.name.charAt(0).toLowerCase() + hole.name.slice(1) : 'value';
    const stem = KEYWORDS.has(word) ? `${word}Value` : word;
    let name = stem;
    for (let number = index + 1; names.has(name.toLowerCase()); number++) name = stem + String(number);
    names.add(name.toLowerCase());
    return { ...hole, name, index };
  });
}
