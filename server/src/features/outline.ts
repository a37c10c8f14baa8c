import type { Game } from '../games/game';
import { segmentsOf } from '../symbols/trie';
import { json } from '../syntax/json/fileFormat';
import { itemsOf, type Member, membersOf, type Node, spanOf } from '../syntax/tree';
import type { SourceFile } from '../text/sourceFile';
import type { Span } from '../text/span';
import { counted, excerpt } from '../text/wording';
import { treeOf } from '../workspace/langFile';
import type { Mod } from '../workspace/mod';
import { fileFormatOf } from './formatting';

export interface Section extends Span {
  /** A run is neighbouring flat keys that share a prefix. */
  readonly kind: 'entry' | 'object' | 'list' | 'run';
  readonly name: string;
  readonly detail: string;
  readonly nameSpan: Span;
  readonly children: readonly Section[];
}

interface KeyAtCursor {
  readonly member: Member;
  readonly segments: readonly string[];
}

/** Files other than lang files have an outline from the editor, unless they are Mod JSON. */
export function outlineOf(
  mod: Mod | undefined,
  file: SourceFile,
  languageId: string | undefined,
): Section[] | undefined {
  if (mod?.hasLangShape(file.path)) return sectionsIn(mod.game, file);
  if (languageId !== json.languageId) return undefined;
  return partsOf(fileFormatOf(mod, file.path, languageId)?.parse(file.text).root);
}

const CONTAINER_KINDS: Partial<Record<Node['type'], Section['kind']>> = { object: 'object', array: 'list' };

/** The members of an object by name, or the items of a list by number. */
function partsOf(container: Node | undefined): Section[] {
  const part = (name: string, whole: Node, nameNode: Node, value: Node | undefined): Section => ({
    kind: (value && CONTAINER_KINDS[value.type]) ?? 'entry',
    name,
    detail: value?.value === undefined ? '' : excerpt(String(value.value)),
    ...spanOf(whole),
    nameSpan: spanOf(nameNode),
    children: partsOf(value),
  });
  return [
    ...membersOf(container).map(({ name, node, nameNode, value }) => part(name, node, nameNode, value)),
    ...itemsOf(container).map((item, index) => part(String(index), item, item, item)),
  ];
}

/** The structure of a lang file, in which a flat file looks like a nested one. */
export function sectionsIn(game: Game, file: SourceFile): Section[] {
  const { separators } = game.translation.keys;
  const labelOf = (segments: readonly string[], from: number, to?: number): string =>
    segments
      .slice(from, to)
      .join('')
      .slice(from > 0 ? 1 : 0);
  const isSame = (a: string | undefined, b: string | undefined): boolean =>
    a !== undefined && b !== undefined && game.translation.keys.normalize(a) === game.translation.keys.normalize(b);

  const sectionsOf = (members: readonly Member[]): Section[] =>
    runsAmong(
      members.map((member) => ({ member, segments: segmentsOf(member.name, separators) })),
      0,
    );

  function runsAmong(siblings: readonly KeyAtCursor[], depth: number): Section[] {
    const runs: [KeyAtCursor, ...KeyAtCursor[]][] = [];
    for (const named of siblings) {
      const run = runs.at(-1);
      if (run && isSame(run[0].segments[depth], named.segments[depth])) run.push(named);
      else runs.push([named]);
    }
    return runs.map((run) => (run.length > 1 ? runSection(run, depth) : memberSection(run[0], depth)));
  }

  function runSection(run: readonly [KeyAtCursor, ...KeyAtCursor[]], depth: number): Section {
    const [{ member, segments }] = run;
    let shared = depth + 1;
    while (run.every((other) => isSame(other.segments[shared], segments[shared]))) shared++;
    return {
      kind: 'run',
      name: labelOf(segments, depth, shared),
      detail: counted(run.length, 'key'),
      start: member.node.offset,
      end: spanOf((run.at(-1) ?? run[0]).member.node).end,
      nameSpan: spanOf(member.nameNode),
      children: runsAmong(run, shared),
    };
  }

  function memberSection({ member, segments }: KeyAtCursor, depth: number): Section {
    const { node, nameNode, value } = member;
    const isObject = value?.type === 'object';
    return {
      kind: isObject ? 'object' : 'entry',
      name: labelOf(segments, Math.min(depth, segments.length - 1)),
      detail: isObject ? '' : excerpt(String(value?.value ?? '')),
      ...spanOf(node),
      nameSpan: spanOf(nameNode),
      children: sectionsOf(membersOf(value)),
    };
  }

  return sectionsOf(membersOf(treeOf(game, file).root));
}
