// Is a literal only ever a key? Follows it forwards, and looks at everything that is done with it on the way.

import { bodyOf, looseBodyIn } from '../../syntax/csharp/body';
import { dottedName, type Expression, type Named, valuesOf } from '../../syntax/csharp/expression';
import { outlineOf } from '../../syntax/csharp/outline/outline';
import type { Return, SyntaxNode } from '../../syntax/csharp/statement';
import { childrenOf, enclosingLambda, namesIn } from '../../syntax/csharp/walk';
import type { Location } from '../../text/span';
import type { Evaluator } from '../evaluator';
import { comparisonAt, isUnaffected, type Retyping } from './comparisons';
import { elementsTakenFrom, holdersOf, parametersGiven } from './steps';
import type { KeyFinder } from '../lookups/route';
import { isStatic } from '../program/members';
import type { Program } from '../program/program';
import { membersMeantBy } from '../program/resolve';
import type { KeyUse } from '../rules';
import { fateOf, type Stop, type Travel } from '../texts/fate';
import { callsOfLambda } from '../values/delegates';
import { type Frame, type Located, Visits } from '../values/frame';

export interface Literal extends Location, Retyping {
  /** It is a whole key of several words, which no file of settings or saved game is likely to hold. */
  readonly isPlainlyKey: boolean;
}

/** Where a literal is, or may be, something other than a key. */
export interface OtherUse extends Location {
  /** Continues "It …". */
  readonly how: string;
}

/** These change the spelling of a key on its way, which reading the rename back covers. */
const RESPELLS = /^(ToString|ToLower\w*|ToUpper\w*|Trim\w*|Replace|Format|Concat|Join)$/;
/** These tell the same of any key, or only show it: in a log, or in place of a missing text. */
const IS_HARMLESS = /^(IsNullOr\w+|ThrowIfNull\w*|Default|\w*Exception|Log\w*|Warn\w*|Error|Debug|Info|WriteLine)$/;
const OUT_OF_SIGHT = 'goes where Modlang cannot follow it';

export function otherUseOf(
  literal: Literal,
  program: Program,
  keysAt: KeyFinder,
  evaluator: Evaluator,
): OtherUse | undefined {
  return new Search(literal, keysAt, evaluator).from(startsOf(literal, program));
}

/** None for a literal in an attribute, which goes nowhere else. */
function startsOf({ path, start }: Location, program: Program): Located[] {
  const file = program.files.find((it) => it.path === path);
  if (!file) return [];
  const outline = outlineOf(file);
  const { type, member } = outline.declarationsAt(start);
  const frame = { program, file, type, member };
  const loose = member ? undefined : outline.looseCodeAt(start);
  const body = member ? bodyOf({ file, member }) : loose && looseBodyIn(outline, loose);

  const position = member?.parameters.findIndex(({ defaultValue }) => textAt(defaultValue, start)) ?? -1;
  const expressions = body?.parameters[position]?.reads ?? [textAt(body?.root, start)];
  return expressions.filter((it) => it !== undefined).map((expression) => ({ expression, frame }));
}

function textAt(root: SyntaxNode | undefined, offset: number): Expression | undefined {
  const pending = root ? [root] : [];
  for (const node of pending) {
    if (node.kind === 'text' && node.start === offset) return node;
    // A call is no narrower than its arguments, but a statement may be.
    const isElsewhere = node.kind === 'call' && (offset < node.start || offset > node.end);
    if (!isElsewhere) for (const child of childrenOf(node)) pending.push(child);
  }
  return undefined;
}

/** The literal on its way, or a collection that has it some levels deep. */
interface Carrier extends Located {
  readonly levels: number;
}

class Search {
  private readonly pending: Carrier[] = [];
  private readonly visits = new Visits();
  private found: OtherUse | undefined;

  constructor(
    private readonly literal: Literal,
    private readonly keysAt: KeyFinder,
    private readonly evaluator: Evaluator,
  ) {}

  from(starts: readonly Located[]): OtherUse | undefined {
    this.goOnFrom(starts, 0);
    for (const { expression, frame, levels } of this.pending) {
      const endsAt = (place: Travel): boolean => this.found !== undefined || this.settles(place, levels);
      const { stops, losses } = fateOf({ expression, frame }, this.evaluator, { endsAt });
      for (const stop of stops) this.judge(stop, levels);
      for (const loss of losses) this.note(loss, OUT_OF_SIGHT);
      if (this.found) break;
    }
    return this.found;
  }

  private goOnFrom(places: readonly Located[], levels: number): true {
    for (const { expression, frame } of places)
      if (this.visits.add({ expression, frame })) this.pending.push({ expression, frame, levels });
    return true;
  }

  private note({ expression: { start, end }, frame }: Located, how: string): true {
    this.found ??= { path: frame.file.path, start, end, how };
    return true;
  }

  /** Deals with the steps that matter to a key and not to a text. False leaves the step to `fateOf`. */
  private settles(place: Travel, levels: number): boolean {
    const { expression, frame } = place;
    if (!this.literal.isPlainlyKey && isSerialisable(place)) return this.note(place, 'is in a field that may be saved');

    const lookups = this.lookupsTaking(place);
    const named = lookups.find(({ alsoNames }) => alsoNames !== undefined);
    if (named) return this.note(place, `also names ${named.alsoNames}`);
    if (lookups.length > 0) return this.goOnFrom(readsAfterAssignment(place), levels);

    const comparison = comparisonAt(expression);
    if (comparison) {
      const isSafe = (other: Expression): boolean =>
        isUnaffected(other, frame, this.literal, this.evaluator) || this.mayBeText(other, frame);
      return comparison.every(isSafe) || this.note(place, 'is also compared');
    }

    const elements = levels > 0 ? elementsTakenFrom(place) : undefined;
    if (elements) {
      this.goOnFrom(elements.same, levels);
      return this.goOnFrom(elements.inner, levels - 1);
    }
    const holders = holdersOf(place);
    if (holders) return this.goOnFrom(holders, levels + 1);
    const parameters = parametersGiven(place, this.evaluator);
    if (parameters) return this.goOnFrom(parameters.reads, levels + parameters.levels);

    const { parent } = expression;
    if (parent?.kind === 'element' && parent.receiver !== expression) return this.note(place, 'is also an index');
    if (parent?.kind === 'return') return this.settlesResult(place, parent);
    const isAlternative = parent?.kind === 'choice' || (parent?.kind === 'operation' && parent.operator === '??');
    return isAlternative && this.mayBeText(parent, frame);
  }

  private settlesResult(place: Travel, statement: Return): boolean {
    const { frame } = place;
    const { file, member } = frame;
    const lambda = enclosingLambda(statement);
    if (lambda) return callsOfLambda(lambda, frame, this.evaluator).hasOthers && this.note(place, OUT_OF_SIGHT);
    if (!member) return this.note(place, OUT_OF_SIGHT);
    // A wrapper gives back the key in place of a text that is missing.
    if (bodyOf({ file, member }).results.some((result) => this.mayBeText(result, frame))) return true;
    if (!frame.call && overridesLibrary(frame))
      return this.note(place, `is also the ${member.name} that the game reads`);
    const head = member.modifiers.includes('const') ? headMentioning(member.name, frame.program) : undefined;
    if (head) this.found ??= { ...head, how: 'is also in an attribute or a default value' };
    return head !== undefined;
  }

  private judge({ node, text, position }: Stop, levels: number): void {
    if (node.kind === 'assignment' && node.target.kind === 'name' && node.target.variable) return;
    if (node.kind === 'assignment') this.note(text, `is also given to ${dottedName(node.target) ?? 'a library'}`);
    else if (node.kind === 'operation') this.note(text, OUT_OF_SIGHT);
    else if (IS_HARMLESS.test(node.name)) return;
    else if (levels > 0 || !isRespelling(node, position)) this.note(text, `also goes to ${node.name || 'a library'}`);
  }

  /** The lookups of the game's API that have a value as their key. */
  private lookupsTaking({ expression, frame }: Located): KeyUse[] {
    const { parent } = expression;
    const isAssigned = parent?.kind === 'assignment' && parent.value === expression;
    const taker = isAssigned ? parent.target : parent;
    if (taker?.kind !== 'call' && taker?.kind !== 'new' && taker?.kind !== 'name') return [];
    // The key of a wrapper that modlang.json describes is made up of its arguments.
    const takes = ({ key, fallback }: KeyUse): boolean =>
      key === expression ||
      fallback === expression ||
      (key?.kind === 'concatenation' && key.parts.includes(expression));
    return this.lookupsAt(taker, frame, isAssigned ? expression : undefined).filter(takes);
  }

  private lookupsAt(expression: Named, frame: Frame, assigned?: Expression): readonly KeyUse[] {
    const use = { ...frame, member: frame.member, expression, assigned, isWritten: assigned !== undefined };
    return this.keysAt(use, this.evaluator);
  }

  /** Whether an expression can be the result of a lookup. */
  private mayBeText(expression: Expression, frame: Frame): boolean {
    return this.evaluator.originsOf(expression, frame).some((origin) => {
      let link: Expression | undefined = origin.expression;
      for (; link?.kind === 'call' || link?.kind === 'name'; link = link.receiver) {
        if (link.name.endsWith('Key')) return false;
        if (this.lookupsAt(link, origin.frame).some(({ lookup }) => lookup.miss !== 'probed')) return true;
      }
      return false;
    });
  }
}

/** A parameter that the game reads, such as `failureCode`, may be tested by the mod's code too. */
function readsAfterAssignment({ expression: { parent }, frame }: Located): Located[] {
  const variable = parent?.kind === 'assignment' && parent.target.kind === 'name' ? parent.target.variable : undefined;
  return variable?.reads.filter((read) => comparisonAt(read)).map((expression) => ({ expression, frame })) ?? [];
}

/** `Path.Join` has the name of a method of strings, and `Replace` may look for the value instead of changing it. */
function isRespelling(node: Named, position: number | undefined): boolean {
  if (position === undefined || node.kind === 'name') return RESPELLS.test(node.name);
  if (node.name === 'Replace') return valuesOf(node.args).length === position + 1;
  return RESPELLS.test(node.name) && /(^|\.)string$/i.test(dottedName(node.receiver) ?? '');
}

/** Libraries write the public fields and properties of an object into settings and saves, with no use that shows. */
function isSerialisable({ expression, frame }: Located): boolean {
  if (expression.kind !== 'name' || expression.variable) return false;
  return membersMeantBy(expression, frame).some((scope) => {
    const { member, type } = scope;
    const isExposed = member.modifiers.includes('public') || member.attributes.length > 0 || type.keyword === 'record';
    return isExposed && !isStatic(member) && bodyOf(scope).isStorage;
  });
}

function overridesLibrary({ program, type, member }: Frame): boolean {
  const own = program.types.of(type);
  if (!own || !member?.modifiers.includes('override')) return false;
  const inherited = program.types.typeAndBasesOf(own).flatMap((base) => program.membersOf(base, member.name));
  return inherited.every((it) => it.member.modifiers.includes('override'));
}

/** The uses of a member are sought in bodies, but a constant can stand in the head of a declaration too. */
function headMentioning(name: string, { files }: Program): Location | undefined {
  for (const file of files.filter(({ text }) => text.includes(name))) {
    for (const type of outlineOf(file).types) {
      const members = type.members.all();
      const attributes = [type, ...members].flatMap((declaration) => declaration.attributes);
      const defaults = members.flatMap(({ parameters }) => parameters.map(({ defaultValue }) => defaultValue));
      const values = [...attributes.flatMap(({ args }) => valuesOf(args)), ...defaults];
      const mention = values.find((value) => value && namesIn(value).includes(name));
      if (mention) return { path: file.path, start: mention.start, end: mention.end };
    }
  }
  return undefined;
}
