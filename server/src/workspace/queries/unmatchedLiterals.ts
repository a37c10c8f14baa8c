import type { Program } from '../../csharp/program/program';
import { outlineOf } from '../../syntax/csharp/outline/outline';
import { memoizeWeak } from '../../text/memo';
import type { SourceFile } from '../../text/sourceFile';
import type { Mod } from '../mod';

/** Finds more than the strings of a JSON file, but much faster than parsing it. */
export const DATA_STRING = /(?<=["'])[^"'\\\r\n]{2,200}(?=["'])/g;

/** The number of fragments grows with the square of this. */
const MAX_CUTS = 24;

const stringsInData = memoizeWeak(({ text }: SourceFile) => new Set(text.match(DATA_STRING)));

/** The strings of a mod's code and data that no known reference accounts for, folded like keys. */
export function unmatchedLiteralsOf(mod: Mod): Set<string> {
  const accounted = new Set(
    mod.references.all.flatMap(({ editableRanges }) =>
      editableRanges.filter(({ isShared }) => !isShared).map(({ path, start }) => `${start} ${path}`),
    ),
  );
  const strings = new Set<string>();
  const add = (text: string): void => {
    // Each side of a placeholder is a piece of what it builds.
    for (const piece of text.includes('{') ? text.split(/\{[^{}]*\}/) : [text]) strings.add(mod.normalizeKey(piece));
  };
  for (const file of mod.program.files) {
    for (const { text, start } of outlineOf(file).strings()) if (!accounted.has(`${start} ${file.path}`)) add(text);
  }
  for (const file of mod.layout.dataFiles.flatMap((path) => mod.read(path) ?? [])) stringsInData(file).forEach(add);
  return strings;
}

/** Whether strings outside any known lookup could make up a key. */
export function isMentioned(
  { game, layout, unmatchedLiterals }: Mod,
  key: string,
  namespaces = layout.namespaces,
): boolean {
  const namespace = namespaces.find((it) => key.startsWith(it)) ?? '';
  return someFragment(game.translation.keys.normalize(key), namespace.length, game.translation.keys.separators, (it) =>
    unmatchedLiterals.has(it),
  );
}

/** The names that code turns into strings without quotes: those of its types and of the values of its enums. */
const declaredNamesOf = memoizeWeak((program: Program) => {
  const names = new Set<string>();
  for (const file of program.files) {
    for (const { name, keyword, members } of outlineOf(file).types) {
      names.add(name.toLowerCase());
      if (keyword === 'enum') for (const value of members.all()) names.add(value.name.toLowerCase());
    }
  }
  return names;
});

/** Whether a lookup that may be given any key has something in the mod to make this one from: any of its segments. */
export function mayFillCatchAll(mod: Mod, key: string): boolean {
  const { game, layout, references, unmatchedLiterals, program } = mod;
  if (!references.uses(key, () => true)) return false;
  const namespace = layout.namespaces.find((prefix) => key.startsWith(prefix)) ?? '';
  const segments = key.slice(namespace.length).split(/[^\p{L}\d]+/u);
  const names = declaredNamesOf(program);
  return segments.some(
    (segment) => names.has(segment.toLowerCase()) || unmatchedLiterals.has(game.translation.keys.normalize(segment)),
  );
}

/**
 * The strings that, somewhere in the mod, suggest that the key is put together out of sight: all of it, with or
 * without its namespace; two or more of its segments; or any of them with a separator to join them by.
 */
function someFragment(
  key: string,
  afterNamespace: number,
  separators: string,
  isWanted: (fragment: string) => boolean,
): boolean {
  const cuts: number[] = [];
  for (let at = Math.max(0, afterNamespace - 1); at < key.length && cuts.length < MAX_CUTS; at++)
    if (separators.includes(key.charAt(at))) cuts.push(at);
  const beforeNumber = key.search(/\d{0,9}$/);
  const edges = [0, ...cuts, ...cuts.map((cut) => cut + 1), beforeNumber, key.length];
  const isFragment = (start: number, end: number): boolean =>
    end > afterNamespace &&
    end - Math.max(start, afterNamespace - 1) > 1 &&
    cuts.some((cut) => start <= cut && cut < end);
  return (
    isWanted(key) ||
    isWanted(key.slice(afterNamespace)) ||
    edges.some((start) => edges.some((end) => isFragment(start, end) && isWanted(key.slice(start, end))))
  );
}
