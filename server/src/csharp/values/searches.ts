import type { MemberDeclaration } from '../../syntax/csharp/outline/declarations';
import { type Invocation, invocationsOf } from '../program/calls';
import { isOrLeadsTo, mayConstruct, type MemberUses, usesOfMember, writesTo } from '../program/members';
import type { MemberScope, Use } from '../program/scope';
import type { Budget } from './budget';

interface Caller {
  readonly use: Use;
  readonly invocation: Invocation;
}

export interface Callers {
  readonly calls: readonly Caller[];
  /** Whether the game, a delegate or a call that cannot be resolved may run the member too. */
  readonly hasOthers: boolean;
  readonly cost: number;
}

type Results<Result> = Map<MemberDeclaration, Result | undefined>;

/** Searches of the whole mod, each made once and paid for from a budget. Undefined where one cannot be afforded. */
export class Searches {
  private readonly uses: Results<MemberUses> = new Map();
  private readonly writes: Results<MemberUses> = new Map();
  private readonly callers: Results<Callers> = new Map();

  constructor(private readonly budget: Budget) {}

  usesOf(member: MemberScope): MemberUses | undefined {
    return this.paidFor(this.uses, member, usesOfMember, countUses);
  }

  writesTo(member: MemberScope): MemberUses | undefined {
    return this.paidFor(this.writes, member, writesTo, countUses);
  }

  callersOf(member: MemberScope): Callers | undefined {
    return this.paidFor(this.callers, member, findCallers, ({ calls }) => calls.length);
  }

  /** The first time, a search costs all that it looked at. After that it costs the size of its result. */
  private paidFor<Result extends { readonly cost: number }>(
    results: Results<Result>,
    target: MemberScope,
    search: (target: MemberScope) => Result | undefined,
    sizeOf: (result: Result) => number,
  ): Result | undefined {
    const find = (): Result | undefined => {
      const isNew = !results.has(target.member);
      if (isNew) results.set(target.member, search(target));
      const result = results.get(target.member);
      if (!result) return undefined;
      const cost = isNew ? result.cost : sizeOf(result);
      return this.budget.spend(cost) ? result : undefined;
    };
    return this.budget.within(find, undefined);
  }
}

const countUses = ({ certain, possible }: MemberUses): number => certain.length + possible.length;

function findCallers(target: MemberScope): Callers | undefined {
  const { kind, modifiers } = target.member;
  const uses = usesThatMayCall(target);
  if (!uses) return undefined;

  const calls: Caller[] = [];
  let hasOthers = modifiers.includes('override') || uses.possible.length > 0;
  for (const use of uses.certain) {
    const { expression } = use;
    if (expression.kind === 'name') {
      // A method that is named without a call is handed on as a delegate.
      if (kind === 'method') hasOthers = true;
      continue;
    }
    const invocation = invocationsOf(expression, use).find(({ callee }) => isOrLeadsTo(callee, target));
    if (invocation) calls.push({ use, invocation });
  }
  return { calls, hasOthers: hasOthers || calls.length === 0, cost: uses.cost };
}

function usesThatMayCall(target: MemberScope): MemberUses | undefined {
  if (target.member.kind !== 'constructor') return usesOfMember(target);
  const uses = mayConstruct(target);
  return uses && { certain: uses, possible: [], cost: uses.length };
}
