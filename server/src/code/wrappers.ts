import type { MemberDeclaration } from '../syntax/csharp/outline/declarations';
import { getOrAdd, groupBy } from '../text/collections';
import type { SourceFile } from '../text/sourceFile';
import { type Flow, type Flows, tolerant } from './flows';
import { parametersIn } from './outcome';
import { mayPassOnParameter } from './parameterUse';
import { type Invocation, invocationsOf } from './program/calls';
import { NameQuery } from './program/nameQuery';
import type { Program } from './program/program';
import { membersMeantBy } from './program/resolve';
import type { Use } from './program/scope';

/** The uses at one distance from the game's API: of the API itself, of its wrappers, of theirs, and so on. */
export interface Level {
  readonly names: NameQuery;
  flowsAt(use: Use): Flow[];
}

const MOST_LEVELS = 6;
/** A method that looks up more keys than this is no helper for texts. */
const MOST_FLOWS_IN_WRAPPER = 200;

const calleesOf = (use: Use): Invocation[] =>
  use.expression.kind === 'name' ? [] : invocationsOf(use.expression, use);

const isCallOf =
  (method: MemberDeclaration) =>
  (use: Use): boolean =>
    calleesOf(use).some(({ callee }) => callee.member === method);

/** Infers which methods pass their parameters on into keys, and follows the calls to them. */
export class Wrappers {
  private readonly levels: Level[];
  private readonly flowCounts = new Map<MemberDeclaration, number>();
  private readonly called = new Map<MemberDeclaration, boolean>();
  private forwarding: readonly Flow[] = [];

  constructor(
    private readonly program: Program,
    private readonly flows: Flows,
    api: Level,
  ) {
    this.levels = [api];
    for (const level of this.levels) {
      const found = this.levels.length < MOST_LEVELS ? this.wrappersAround(level) : undefined;
      if (found && found.size > 0) this.levels.push(this.levelOf(found));
    }
  }

  flowsIn(file: SourceFile): Flow[] {
    const flows: Flow[] = [];
    for (const level of this.levels)
      for (const use of this.program.usesIn(file, level.names)) for (const flow of level.flowsAt(use)) flows.push(flow);
    return flows;
  }

  /** Whether a flow only hands on what callers pass, who have flows of their own. */
  isForwarding({ key, use: { member } }: Flow): boolean {
    return member !== undefined && parametersIn(key).length > 0 && this.isCalled(member);
  }

  /** The flows of the wrappers that make exactly one lookup and are in use, the most called first. */
  simplest(): Flow[] {
    return this.forwarding
      .flatMap((flow) => {
        const { member } = flow.use;
        if (!member || this.flowCounts.get(member) !== 1 || flow.lookup.miss !== 'shown' || !this.isCalled(member))
          return [];
        return { flow, calls: this.program.usesOf(new NameQuery([member.name])).filter(isCallOf(member)).length };
      })
      .sort((a, b) => b.calls - a.calls)
      .map(({ flow }) => flow);
  }

  /** An override does not count, since the game may call it too. */
  private isCalled(wrapper: MemberDeclaration): boolean {
    if (!this.flowCounts.has(wrapper) || wrapper.modifiers.includes('override')) return false;
    return getOrAdd(this.called, wrapper, () => this.program.hasUse(new NameQuery([wrapper.name]), isCallOf(wrapper)));
  }

  private wrappersAround(level: Level): Map<MemberDeclaration | undefined, Flow[]> {
    const forwarding = this.program
      .usesOf(level.names, mayPassOnParameter)
      .flatMap((use) => level.flowsAt(use))
      .filter(({ key }) => parametersIn(key).length > 0);
    this.forwarding = this.forwarding.concat(forwarding);
    const wrappers = groupBy(forwarding, ({ use }) => use.member);
    for (const [member, inner] of wrappers) {
      if (!member || inner.length > MOST_FLOWS_IN_WRAPPER) wrappers.delete(member);
      else
        this.flowCounts.set(
          member,
          getOrAdd(this.flowCounts, member, () => 0) + inner.filter(({ lookup }) => lookup.miss !== 'probed').length,
        );
    }
    return wrappers;
  }

  private levelOf(wrappers: ReadonlyMap<MemberDeclaration | undefined, readonly Flow[]>): Level {
    const byName = groupBy([...wrappers.values()].flat(), ({ use }) => use.member?.name ?? '');
    const names = new NameQuery(byName.keys());
    const flowsAt = (use: Use): Flow[] => {
      const { expression } = use;
      const invocations = calleesOf(use);
      if (invocations.length === 0) return this.unresolved(use, byName.get(expression.name) ?? []);
      return invocations.flatMap((invocation) => {
        const { member } = invocation.callee;
        // Which of several lookups happens is up to conditions in the wrapper.
        const isSure = this.flowCounts.get(member) === 1;
        const inner = member === use.member ? [] : (wrappers.get(member) ?? []);
        const flows = inner.flatMap((flow) => this.flows.through(use, invocation, flow, isSure));
        return invocations.length > 1 ? flows.map((flow) => ({ ...flow, lookup: tolerant(flow.lookup) })) : flows;
      });
    };
    return { names, flowsAt };
  }

  /** A wrapper that is named but not called here may get any value. */
  private unresolved(use: Use, inner: readonly Flow[]): Flow[] {
    const meant = use.expression.kind === 'name' ? membersMeantBy(use.expression, use).map(({ member }) => member) : [];
    return inner
      .filter(({ use: { member } }) => member?.kind === 'method' && meant.includes(member))
      .flatMap((flow) => this.flows.escaping(use, flow));
  }
}
