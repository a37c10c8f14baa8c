import { type Lookup, type Reference, tolerant } from '../keys/reference';
import { nameSpanOf } from '../syntax/csharp/expression';
import { NONE } from '../text/collections';
import { type Fault, faultAt } from '../text/fault';
import { lazy } from '../text/memo';
import type { SourceFile } from '../text/sourceFile';
import { headOf } from '../text/span';
import { Evaluator } from './evaluator';
import { dependsOnFlag, isGuarded } from './lookups/certainty';
import { type DeclaredWrapper, keysOfDeclared, methodNameOf } from './lookups/declaredWrappers';
import { type Helper, helperOf } from './lookups/helpers';
import { echoOf, isComparedWithKey, looksLikeKey } from './lookups/missHandling';
import { type Judgement, referencesOf } from './lookups/references';
import type { Flow, KeyFinder } from './lookups/route';
import { Wrappers } from './lookups/wrappers';
import { isOpen, patternOfPieces } from './outcome';
import { Footprint } from './program/footprint';
import { NameQuery } from './program/nameQuery';
import type { Program } from './program/program';
import type { Use } from './program/scope';
import { type CodeRules, type FileContent, mergeContents, NO_CONTENT, type Usage } from './rules';
import { fateOf } from './texts/fate';
import { handlingIn } from './texts/handling';
import { Budget } from './values/budget';

/** Work grows no faster than the code: each file has these steps, and as many more as it has characters. */
const STEPS_PER_FILE = 200_000;

const TOO_TANGLED = 'Modlang did not follow all keys in this file to their ends: its values take too many ways.';

/** What the lookups of one use have in common. */
interface CallTraits {
  /** It makes more than one. */
  readonly hasRivals: boolean;
  readonly isAmbiguous: boolean;
  /** It also asks whether a key exists. */
  readonly isProbed: boolean;
}

/** Finds the references in a program's files, following keys back to where they are given and texts on to their use. */
export class CodeReader {
  private readonly wrappers: Wrappers;

  constructor(
    private readonly program: Program,
    private readonly rules: CodeRules,
    declared: readonly DeclaredWrapper[],
  ) {
    const names = new NameQuery([...rules.names.names, ...declared.map(methodNameOf)]);
    const keysAt: KeyFinder = (use, evaluator) => [
      ...rules.keysAt(use, evaluator),
      ...declared.flatMap((wrapper) => keysOfDeclared(wrapper, use)),
    ];
    const length = program.files.reduce((sum, { text }) => sum + text.length, 0);
    this.wrappers = new Wrappers(program, { names, keysAt }, this.evaluatorFor(length));
  }

  read(file: SourceFile): FileContent {
    const named = this.rules.namedIn?.(file) ?? NO_CONTENT;
    const footprint = new Footprint();
    const uses = this.program.notingIn(footprint).usesIn(file, this.wrappers.names);
    if (uses.length === 0) return named;

    const evaluator = this.evaluatorFor(file.text.length);
    const references = uses.flatMap((use) => this.referencesAt(use, evaluator));
    const faults: Fault[] = evaluator.budget.isSpent ? [faultAt(headOf(file.text), 'info', 'limit', TOO_TANGLED)] : [];
    const content = mergeContents([{ references, faults }, named]);
    return footprint.isEmpty ? content : { ...content, footprint };
  }

  /** The most used first. */
  helpers(): Helper[] {
    return this.wrappers
      .simplest()
      .map(helperOf)
      .filter((helper) => helper !== undefined);
  }

  private evaluatorFor(textLength: number): Evaluator {
    return new Evaluator(this.rules.builtIns, new Budget(STEPS_PER_FILE + textLength));
  }

  private referencesAt(use: Use, evaluator: Evaluator): Reference[] {
    const { flows, unfollowed, isAmbiguous } = this.wrappers.lookupsAt(use, evaluator);
    const followed = this.referencesOfFlows(flows, isAmbiguous, evaluator);
    return [...followed, ...unfollowed.flatMap((flow) => this.patternsOf(use, flow))];
  }

  private referencesOfFlows(flows: readonly Flow[], isAmbiguous: boolean, evaluator: Evaluator): Reference[] {
    const shown = flows.filter(({ request }) => request.lookup.miss !== 'probed');
    const isProbed = shown.length < flows.length;
    const call = { hasRivals: shown.length > 1, isAmbiguous, isProbed };
    const judged = flows.map((flow) => ({ flow, judgement: this.judge(flow, call, evaluator) }));
    // A probe excuses a miss, but not where the wrapper then shows the key.
    const showsKey = judged.some(({ judgement }) => judgement.showsKey);
    return judged.flatMap(({ flow, judgement }) => {
      if (showsKey && judgement.traits.lookup.miss === 'probed') return [];
      evaluator.budget.spend(flow.keys.length);
      return referencesOf(flow, judgement, (passed) => this.rules.qualify(passed));
    });
  }

  private judge(flow: Flow, call: CallTraits, evaluator: Evaluator): Judgement & { readonly showsKey: boolean } {
    const { request, route, keys, guards } = flow;
    const isInCalledWrapper = keys.some(isOpen) && this.wrappers.isCalled(route.use.member);
    // Where the text of a wrapper goes is worked out for each of its callers.
    const needsFate = !isInCalledWrapper || !keys.every(isOpen);
    const fate = needsFate ? fateOf({ expression: request.use.expression, frame: request.use }, evaluator) : undefined;
    const usage: Usage = fate ? this.rules.usageOf(request, fate, evaluator) : { lookup: request.lookup };

    const isCompared = fate !== undefined && isComparedWithKey(flow, fate, evaluator);
    const knowsOfMiss = isCompared || call.isProbed || usage.lookup.miss === 'expected';
    const echo =
      knowsOfMiss && request.lookup.miss === 'shown' && !call.isAmbiguous ? echoOf(flow, evaluator) : undefined;
    let { lookup } = usage;
    if (echo !== undefined) lookup = { ...lookup, miss: 'prose' };
    else if (isCompared || call.isAmbiguous) lookup = tolerant(lookup);

    const fallbacks = request.fallback && evaluator.evaluate(request.fallback, request.use);
    return {
      traits: {
        lookup,
        args: usage.args,
        handling: fate && handlingIn(fate, evaluator),
        fallbacks: fallbacks?.map(({ pieces }) => this.rules.qualify(patternOfPieces(pieces))),
        flaw: usage.flaw ?? request.flaw,
      },
      // Which of several lookups happens is up to the conditions in the wrapper.
      isSure: !call.hasRivals || guards.length === 0,
      isDoubtful: dependsOnFlag(flow) || (echo !== undefined && !looksLikeKey(echo)),
      isGuarded: lazy(() => isGuarded(flow)),
      isInCalledWrapper,
      fills: usage.fills ?? NONE,
      showsKey: echo !== undefined,
    };
  }

  /** Whatever a wrapper may look up for a caller whose values are not known. */
  private patternsOf({ file, expression }: Use, { keys, request }: Flow): Reference[] {
    const lookup: Lookup = tolerant(request.lookup);
    return keys.filter(isOpen).map(({ pieces }) => {
      const passed = patternOfPieces(pieces);
      return { path: file.path, ...nameSpanOf(expression), key: this.rules.qualify(passed), passed, lookup, slots: [] };
    });
  }
}
