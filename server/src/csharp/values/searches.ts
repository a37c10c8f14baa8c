import type { MemberDeclaration } from '../../syntax/csharp/outline/declarations';
import { type Invocation, invocationsOf } from '../program/calls';
import { isOrLeadsTo, mayConstruct, type MemberUses, usesOfMember, writesTo } from '../program/members';
import type { MemberScope, Use } from '../program/scope';
import type { Budget } from './budget';

export interface Callers {
  readonly calls: readonly { readonly use: Use; readonly invocation: Invocation }[];
  /** Whether the game, a delegate or a call that cannot be resolved may run it too. */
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
      return result && this.budget.spend(isNew ? result.cost : sizeOf(result)) ? result : undefined;
    };
    return this.budget.within(find, undefined);
  }
}

const countUses = ({ certain, possible }: MemberUses): number => certain.length + possible.length;

function findCallers(target: MemberScope): Callers | undefined {
  const { kind, modifiers } = target.member;
  const found = kind === 'constructor' ? undefined : usesOfMember(target);
  const uses = kind === 'constructor' ? mayConstruct(target) : found?.certain;
  if (!uses) return undefined;

  const calls: Callers['calls'][number][] = [];
  let hasOthers = modifiers.includes('override') || (found?.possible.length ?? 0) > 0;
  for (const use of uses) {
    const { expression } = use;
    if (expression.kind === 'name') {
      hasOthers ||= kind === 'method';
      continue;
    }
    const invocation = invocationsOf(expression, use).find(({ callee }) => isOrLeadsTo(callee, target));
    if (invocation) calls.push({ use, invocation });
  }
  return { calls, hasOthers: hasOthers || calls.length === 0, cost: found?.cost ?? uses.length };
}
