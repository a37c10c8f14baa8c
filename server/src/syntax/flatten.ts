import { type Member, membersOf, type Node } from './tree';

/** A value that is not an object, under the joined names of the objects around it. */
export interface Leaf {
  readonly name: string;
  readonly nameNode: Node;
  readonly value: Node;
}

/** A member that a later one of the same name takes the place of. */
export interface Replacement {
  readonly name: string;
  readonly lost: Member;
  readonly winner: Member;
}

export interface Flattened {
  readonly leaves: readonly Leaf[];
  readonly replacements: readonly Replacement[];
}

/** Lists the leaves depth first. A name that an object repeats has its last value, whole, in its first position. */
export function flatten(members: readonly Member[], separator: string): Flattened {
  const leaves: Leaf[] = [];
  const replacements: Replacement[] = [];

  function visit(siblings: readonly Member[], prefix: string): void {
    const winners = new Map<string, Member>();
    for (const member of siblings) if (member.value) winners.set(member.name, member);
    if (winners.size < siblings.length) noteReplacements(siblings, winners, prefix);

    for (const { name, nameNode, value } of winners.values()) {
      if (value?.type === 'object') visit(membersOf(value), prefix + name + separator);
      else if (value) leaves.push({ name: prefix + name, nameNode, value });
    }
  }

  function noteReplacements(siblings: readonly Member[], winners: Map<string, Member>, prefix: string): void {
    for (const lost of siblings) {
      const winner = winners.get(lost.name);
      if (lost.value && winner && winner !== lost) replacements.push({ name: prefix + lost.name, lost, winner });
    }
  }

  visit(members, '');
  return { leaves, replacements };
}
