// What stands behind the key that defines an id, for hovers.

import type { ModView } from '../../../../mods/modView';
import { type Definition, mayShareGroup } from '../../../../symbols/occurrence';
import type { KeyPattern } from '../../../../symbols/pattern';
import { memberAt, type Node, nodeAt, stringOf } from '../../../../syntax/tree';
import { textOf } from '../../../../text/span';
import { treeOf } from '../../contentPatcher/packTree';
import { outermostTokensIn } from '../../contentPatcher/patchTokens';
import { holesIn } from '../../formats/tokenString';

/** The string or name in which an id is defined. */
export function nodeOf({ occurrence }: Definition, mod: ModView): Node | undefined {
  const file = occurrence && mod.read(occurrence.path);
  const root = file && treeOf(file).root;
  return root && nodeAt(root, occurrence.start);
}

/** The value of the entry whose key defines an id. */
export function entryOf(definition: Definition, mod: ModView): Node | undefined {
  const node = nodeOf(definition, mod);
  const member = memberAt(node?.parent?.parent, node?.offset ?? 0);
  return member && member.nameNode === node ? member.value : undefined;
}

/** The item of `Changes` that a node lies in. */
export function patchAround(node: Node): Node | undefined {
  const fromRoot: Node[] = [];
  for (let above: Node | undefined = node; above; above = above.parent) fromRoot.unshift(above);
  const [, changes, , patch] = fromRoot;
  return stringOf(changes?.children?.[0])?.toLowerCase() === 'changes' ? patch : undefined;
}

/** A text with its constant tokens and its English `{{i18n}}` texts filled in. Other tokens stay as they are typed. */
export function withTokensFilled(text: string, mod: ModView): string {
  const holes = holesIn(text, mod);
  let filled = '';
  let copied = 0;
  for (const [index, token] of outermostTokensIn(text).entries()) {
    const [input] = token.segments;
    const key = input && token.name.toLowerCase() === 'i18n' ? withTokensFilled(textOf(text, input), mod) : undefined;
    const translation = key === undefined ? undefined : mod.catalog.exact(key, 'default')?.value;
    filled += text.slice(copied, token.start) + (translation ?? holes[index]?.value ?? textOf(text, token));
    copied = token.end;
  }
  return filled + text.slice(copied);
}

export function textOfEntry(definition: Definition, mod: ModView): string | undefined {
  const written = stringOf(entryOf(definition, mod));
  return written === undefined ? undefined : withTokensFilled(written, mod);
}

export interface Found {
  readonly definition: Definition;
  readonly owner: ModView;
}

/** The first definition of a name: the mod's own, else a sibling's, else the game's. */
export function lookUp(kind: { id: string }, name: string, mod: ModView, group?: KeyPattern): Found | undefined {
  for (const owner of [mod, ...mod.modsLoadedWithIt()]) {
    const namesakes = owner.symbols.definitions(kind).named(name);
    const definition = namesakes.find((candidate) => mayShareGroup(candidate, { group }));
    if (definition) return { definition, owner };
  }
  return undefined;
}
