// Some keys exist only for the classes that run a certain statement, such as `NPC.townNPC = true`. This finds those
// classes by our own heuristic.

import { NameQuery } from '../../../csharp/program/nameQuery';
import type { Program } from '../../../csharp/program/program';
import type { TypeSymbol, Use } from '../../../csharp/program/scope';
import type { ContentModel } from './content';

/** The content classes for which a statement may run. */
export interface RunningClasses {
  readonly types: ReadonlySet<TypeSymbol>;
  /** Whether the statement also runs from other code, for content that we cannot name. */
  readonly mayBeAny: boolean;
}

/** Each level of helpers costs one search of the whole mod. */
const MAX_HELPER_DEPTH = 4;

export function mayRunFor(classes: RunningClasses, type: TypeSymbol): boolean {
  return classes.mayBeAny || classes.types.has(type);
}

/**
 * Follows some statements back, through the helpers that hold them, to the classes built on `bases` whose overrides
 * the game calls. Helpers are matched by name alone, which can only add classes.
 */
export function classesThatRun(
  statements: readonly Use[],
  bases: readonly string[],
  program: Program,
  model: ContentModel,
): RunningClasses {
  const owners: TypeSymbol[] = [];
  const followed = new Set<string>();
  let mayBeAny = false;
  let uses = statements;

  for (let depth = 0; depth <= MAX_HELPER_DEPTH && uses.length > 0; depth++) {
    const helpers = new Set<string>();
    for (const use of uses) {
      const helper = helperAround(use);
      if (helper !== undefined) {
        if (!followed.has(helper)) helpers.add(helper);
        continue;
      }
      const owner = program.types.of(use.type);
      if (owner && bases.includes(model.baseOf(owner))) owners.push(owner);
      else mayBeAny = true;
    }
    for (const helper of helpers) followed.add(helper);
    uses = helpers.size > 0 ? program.usesOf(new NameQuery(helpers)) : [];
  }

  const isCutShort = uses.length > 0;
  return { types: new Set(program.types.familyOf(owners)), mayBeAny: mayBeAny || isCutShort };
}

/** The name of the member around a use, if that member runs only when the mod's own code names it. */
function helperAround({ member }: Use): string | undefined {
  if (!member || member.kind === 'constructor' || member.modifiers.includes('override')) return undefined;
  return member.name;
}
