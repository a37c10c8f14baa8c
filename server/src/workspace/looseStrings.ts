import { outlineOf } from '../code/program';
import { perObject } from '../text/memo';
import type { SourceFile } from '../text/sourceFile';
import type { Mod } from './mod';

const stringsInData = perObject(({ text }: SourceFile) => new Set(text.match(/(?<=["'])[^"'\\\r\n]{2,200}(?=["'])/g)));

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
