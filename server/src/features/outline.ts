import type { Heading } from '../games/game';
import { json } from '../syntax/json/fileFormat';
import { itemsOf, membersOf, type Node, spanOf } from '../syntax/tree';
import type { SourceFile } from '../text/sourceFile';
import { excerpt } from '../text/wording';
import type { Mod } from '../workspace/mod';
import { fileFormatOf } from './formatting';
import type { Section } from './section';
import { sectionsIn } from './translation/sections';

/**
 * The outline of a lang file or of Mod JSON. Other files have one from the editor, which shows ours beside it, so they
 * get only their headings, if any.
 */
export function outlineOf(
  mod: Mod | undefined,
  file: SourceFile,
  languageId: string | undefined,
): Section[] | undefined {
  if (mod?.hasLangShape(file.path)) return sectionsIn(mod.game, file);
  const headings = mod?.files.get(file.path) === 'data' ? (mod.game.dataFiles.headings?.(file, mod) ?? []) : [];
  if (languageId !== json.languageId) {
    return headings.length > 0 ? headings.map((heading) => ({ ...heading, kind: 'object', children: [] })) : undefined;
  }
  const tree = fileFormatOf(mod, file.path, languageId)?.parse(file.text);
  return childSectionsOf(tree?.root, new Map(headings.map((heading) => [heading.start, heading])));
}

type HeadingsByStart = ReadonlyMap<number, Heading>;

const CONTAINER_KINDS: Partial<Record<Node['type'], Section['kind']>> = { object: 'object', array: 'list' };

/** The members of an object by name, or the items of a list by heading or number. */
function childSectionsOf(container: Node | undefined, headings: HeadingsByStart): Section[] {
  return [
    ...membersOf(container).map(({ name, node, nameNode, value }) => sectionOf(name, node, nameNode, value, headings)),
    ...itemsOf(container).map((item, index) => ({
      ...sectionOf(String(index), item, item, item, headings),
      ...headings.get(item.offset),
    })),
  ];
}

function sectionOf(
  name: string,
  whole: Node,
  nameNode: Node,
  value: Node | undefined,
  headings: HeadingsByStart,
): Section {
  const containerKind = value && CONTAINER_KINDS[value.type];
  return {
    kind: containerKind ?? 'entry',
    name,
    detail: value?.value === undefined ? '' : excerpt(String(value.value)),
    ...spanOf(whole),
    nameSpan: spanOf(nameNode),
    children: childSectionsOf(value, headings),
  };
}
