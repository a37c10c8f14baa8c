import { outlineOf } from '../code/program';
import { perObject } from '../text/memo';
import type { SourceFile } from '../text/sourceFile';
import type { Mod } from './mod';

/** Finds more than the strings of a JSON file, but much faster than parsing it. */
export const DATA_STRING = /(?<=["'])[^"'\\\r\n]{2,200}(?=["'])/g;

const stringsInData = perObject(({ text }: SourceFile) => new Set(text.match(DATA_STRING)));

/** The strings of a mod's code and data that no known reference accounts for, folded like keys. */
export function looseStringsOf(mod: Mod): Set<string> {
  const accounted = new Set(
    mod.references.all.flatMap(({ slots }) =>
      slots.filter(({ isShared }) => !isShared).map(({ path, start }) => `${start} ${path}`),
    ),
  );
  const strings = new Set<string>();
  const add = (text: string): void => {
    // Each side of a placeholder is a piece of what it builds.
    for (const piece of text.includes('{') ? text.split(/\{[^{}]*\}/) : [text]) strings.add(mod.game.keys.fold(piece));
  };
  for (const file of mod.program.files) {
    for (const { text, start } of outlineOf(file).strings) if (!accounted.has(`${start} ${file.path}`)) add(text);
  }
  for (const file of mod.layout.dataFiles.flatMap((path) => mod.read(path) ?? [])) stringsInData(file).forEach(add);
  return strings;
}

/** Whether strings outside any known lookup could make up a key. */
export function isMentioned({ game, layout, looseStrings }: Mod, key: string, namespaces = layout.namespaces): boolean {
  const namespace = namespaces.find((it) => key.startsWith(it)) ?? '';
  return fragmentsOf(game.keys.fold(key), namespace.length, game.keys.separators).some((fragment) =>
    looseStrings.has(fragment),
  );
}

/**
 * The strings that, somewhere in the mod, suggest that the key is put together out of sight: all of it, with or
 * without its namespace; two or more of its segments; or any of them with a separator to join them by.
 */
function fragmentsOf(key: string, afterNamespace: number, separators: string): string[] {
  const cuts = Array.from(key.split('').keys()).filter(
    (index) => index >= afterNamespace - 1 && separators.includes(key.charAt(index)),
  );
  const starts = [0, ...cuts, ...cuts.map((cut) => cut + 1)];
  const ends = [...cuts, ...cuts.map((cut) => cut + 1), key.length].filter((end) => end > afterNamespace);
  const hasSeparator = (text: string): boolean =>
    text.length > 1 && Array.from(separators).some((it) => text.includes(it));
  const parts = starts.flatMap((start) =>
    ends
      .filter((end) => hasSeparator(key.slice(Math.max(start, afterNamespace - 1), end)))
      .map((end) => key.slice(start, end)),
  );
  return [key, key.slice(afterNamespace), ...parts];
}
