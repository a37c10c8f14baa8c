import { json } from '../syntax/json/fileFormat';
import { itemsOf, membersOf, type Node, spanOf } from '../syntax/tree';
import type { SourceFile } from '../text/sourceFile';
import { excerpt } from '../text/wording';
import type { Mod } from '../workspace/mod';
import { fileFormatOf } from './formatting';
import type { Section } from './section';
import { sectionsIn } from './translation/sections';

/** The outline of a lang file or of Mod JSON. Undefined for other files, which have one from the editor. */
export function outlineOf(
  mod: Mod | undefined,
  file: SourceFile,
  languageId: string | undefined,
): Section[] | undefined {
  if (mod?.hasLangShape(file.path)) return sectionsIn(mod.game, file);
  if (languageId !== json.languageId) return undefined;
  const tree = fileFormatOf(mod, file.path, languageId)?.parse(file.text);
  return childSectionsOf(tree?.root);
}

const CONTAINER_KINDS: Partial<Record<Node['type'], Section['kind']>> = { object: 'object', array: 'list' };

/** The members of an object by name, or the items of a list by number. */
function childSectionsOf(container: Node | undefined): Section[] {
  return [
    ...membersOf(container).map(({ name, node, nameNode, value }) => sectionOf(name, node, nameNode, value)),
    ...itemsOf(container).map((item, index) => sectionOf(String(index), item, item, item)),
  ];
}

function sectionOf(name: string, whole: Node, nameNode: Node, value: Node | undefined): Section {
  const containerKind = value && CONTAINER_KINDS[value.type];
  return {
    kind: containerKind ?? 'entry',
    name,
    detail: value?.value === undefined ? '' : excerpt(String(value.value)),
    ...spanOf(whole),
    nameSpan: spanOf(nameNode),
    children: childSectionsOf(value),
  };
}
