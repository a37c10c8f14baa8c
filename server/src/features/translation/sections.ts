import type { Game } from '../../games/game';
import { segmentsOf } from '../../symbols/trie';
import { endOf, type Member, membersOf, spanOf } from '../../syntax/tree';
import type { SourceFile } from '../../text/sourceFile';
import { counted, excerpt } from '../../text/wording';
import { treeOf } from '../../workspace/langFile';
import type { Section } from '../section';

/** A member whose name is split into segments. Each segment but the first starts with its separator. */
interface SplitMember {
  readonly member: Member;
  readonly segments: readonly string[];
}

/** Adjacent members whose names start alike. */
type Run = [SplitMember, ...SplitMember[]];

/** The structure of a lang file, in which a flat file looks like a nested one. */
export function sectionsIn(game: Game, file: SourceFile): Section[] {
  return sectionsOf(game, membersOf(treeOf(game, file).root));
}

function sectionsOf(game: Game, members: readonly Member[]): Section[] {
  const { separators } = game.translation.keys;
  const split = members.map((member) => ({ member, segments: segmentsOf(member.name, separators) }));
  return sectionsAtDepth(game, split, 0);
}

/** Groups members by their segment at `depth`. They share the segments before it. */
function sectionsAtDepth(game: Game, siblings: readonly SplitMember[], depth: number): Section[] {
  const runs: Run[] = [];
  for (const sibling of siblings) {
    const run = runs.at(-1);
    if (run && isSameSegment(game, run[0].segments[depth], sibling.segments[depth])) run.push(sibling);
    else runs.push([sibling]);
  }
  return runs.map((run) => {
    if (run.length === 1) return memberSection(game, run[0], depth);
    return runSection(game, run, depth);
  });
}

function runSection(game: Game, run: Run, depth: number): Section {
  const [first] = run;
  const last = run.at(-1) ?? first;
  let shared = depth + 1;
  while (run.every(({ segments }) => isSameSegment(game, segments[shared], first.segments[shared]))) shared++;
  return {
    kind: 'run',
    name: labelOf(first.segments, depth, shared),
    detail: counted(run.length, 'key'),
    start: first.member.node.offset,
    end: endOf(last.member.node),
    nameSpan: spanOf(first.member.nameNode),
    children: sectionsAtDepth(game, run, shared),
  };
}

function memberSection(game: Game, { member, segments }: SplitMember, depth: number): Section {
  const { node, nameNode, value } = member;
  const isObject = value?.type === 'object';
  return {
    kind: isObject ? 'object' : 'entry',
    name: labelOf(segments, Math.min(depth, segments.length - 1)),
    detail: isObject ? '' : excerpt(String(value?.value ?? '')),
    ...spanOf(node),
    nameSpan: spanOf(nameNode),
    children: sectionsOf(game, membersOf(value)),
  };
}

function isSameSegment({ translation }: Game, a: string | undefined, b: string | undefined): boolean {
  if (a === undefined || b === undefined) return false;
  return translation.keys.normalize(a) === translation.keys.normalize(b);
}

/** Joins a stretch of segments, without the separator that leads into it. */
function labelOf(segments: readonly string[], from: number, to?: number): string {
  const joined = segments.slice(from, to).join('');
  return from > 0 ? joined.slice(1) : joined;
}
