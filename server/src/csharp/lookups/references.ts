// Makes references of a flow: one where the key is looked up, and one wherever else a part of it is given.

import type { KeyPattern } from '../../symbols/pattern';
import { type Reference, type EditableRange, tolerant } from '../../translation/reference';
import { type Expression, nameSpanOf } from '../../syntax/csharp/expression';
import { encloses, type Span, spanOnly } from '../../text/span';
import { isOpen, type StringValue, patternOfParts, type StringPart } from '../stringValue';
import type { Use } from '../program/scope';
import type { CodeRules, Fill } from '../rules';
import type { Located } from '../values/frame';
import { editableRangesOf } from './editableRanges';
import { likelihoodOf } from './likelihood';
import { type Flow, isThroughWrapper } from './route';

/** What all references of one flow have in common. */
export type Traits = Pick<Reference, 'lookup' | 'args' | 'handling' | 'fallbacks' | 'flaw' | 'complaint'>;

export interface JudgedFlow {
  readonly flow: Flow;
  readonly traits: Traits;
  /** Whether the lookup happens for this caller whatever else is so. */
  readonly isSure: boolean;
  /** Whether this caller may not mean its argument as a key. */
  readonly isDoubtful: boolean;
  /** Whether the lookup happens only under conditions, which may rule out some of the stored values that reach it. */
  readonly isGuarded: boolean;
  /** Whether the lookup is in a wrapper whose callers have references of their own. */
  readonly isForwarding: boolean;
  readonly fills: readonly Fill[];
}

/** One of a flow's keys, with the expressions that it comes from. */
interface TracedKey {
  readonly value: StringValue;
  readonly key: KeyPattern;
  readonly passed: KeyPattern;
  /** The expression that names the key at the use. */
  readonly anchor: Expression;
  /** The expressions away from the use that give parts of the key. */
  readonly sources: readonly Located[];
}

export function referencesOf(judged: JudgedFlow, rules: CodeRules): Reference[] {
  const { flow, fills } = judged;
  const keys = flow.keys.map((value) => traceKey(value, flow, rules)).filter((key) => key !== undefined);
  const siblings = keys.map(({ key }) => key);

  const references: Reference[] = [];
  for (const key of keys) {
    const atLookup = referenceAtLookup(key, judged);
    references.push(atLookup);
    // What a wrapper adds to its parameter is no key of its own.
    if (isOpen(key.value)) continue;
    for (const source of key.sources) references.push(referenceAtSource(source, key, judged, atLookup, siblings));
    if (keys.length > 1 || atLookup.isAlternative) continue;
    for (const fill of fills) references.push(referenceAtFill(fill, atLookup));
  }
  return references;
}

/**
 * Returns undefined for a key that a wrapper looks up whatever this caller passes: the wrapper has a reference for
 * that.
 */
function traceKey(value: StringValue, { route, request }: Flow, rules: CodeRules): TracedKey | undefined {
  let ownParts = value.parts;
  let anchor: Expression | undefined = request.key;
  if (isThroughWrapper(route)) {
    ownParts = value.parts.filter(({ argument }) => argument);
    anchor = ownParts.at(-1)?.argument;
  }
  if (!anchor) return undefined;

  const sources: Located[] = [];
  let { isSure } = value;
  for (const { text, givenAt, argument = anchor } of ownParts) {
    if (!givenAt || isAmong(sources, givenAt)) continue;
    const isAtUse = givenAt.frame.file === route.use.file && encloses(argument, givenAt.expression);
    if (isAtUse) continue;
    // An empty text that a variable starts with is seldom meant to be looked up.
    if (!text) isSure = false;
    else sources.push(givenAt);
  }
  const passed = patternOfParts(value.parts);
  return { value: { ...value, isSure }, key: rules.qualify(passed), passed, anchor, sources };
}

function referenceAtLookup({ value, key, passed, anchor, sources }: TracedKey, judged: JudgedFlow): Reference {
  const { use } = judged.flow.route;
  const isOwn = (part: StringPart): boolean =>
    part.typed?.scope.member === use.member && !isAmong(sources, part.givenAt);
  const editableRanges = editableRangesOf(value.parts, isOwn);
  const isGivenElsewhere = sources.length > 0 && !value.parts.some((part) => isOwn(part) && part.text);
  const likelihood = likelihoodOf(value, judged.flow, judged.isGuarded);
  const { lookup, args, handling, fallbacks, flaw, complaint } = judged.traits;
  const { start, end } = spanOf(anchor, editableRanges);
  // The fields are listed one by one: an object that starts with a spread takes V8 several times the time and memory.
  return {
    args,
    handling,
    fallbacks,
    flaw,
    complaint,
    lookup: likelihood === 'unlikely' ? tolerant(lookup) : lookup,
    key,
    passed,
    path: use.file.path,
    start,
    end,
    editableRanges,
    site: use.expression.nameStart,
    isAlternative: !judged.isSure || !value.isSure || sources.length > 0,
    isForwarding: judged.isForwarding && isOpen(value),
    isRelayed: isGivenElsewhere || isHandedOn(value, judged.flow),
    isDoubtful: judged.isDoubtful || likelihood !== 'likely',
  };
}

/** Whether a wrapper passes its parameter to another and adds nothing, and so has no part in what the key lacks. */
const isHandedOn = (value: StringValue, { route }: Flow): boolean =>
  isThroughWrapper(route) && isOpen(value) && !value.parts.some(({ argument, text }) => argument && text);

function referenceAtSource(
  source: Located,
  { value, key, passed, sources }: TracedKey,
  judged: JudgedFlow,
  atLookup: Reference,
  siblings: readonly KeyPattern[],
): Reference {
  const isStored = value.parts.some((part) => part.isStored && part.givenAt?.expression === source.expression);
  const editableRanges = editableRangesOf(value.parts, (part) => isTypedWithin(part, source));
  const { lookup, args, handling, fallbacks, flaw, complaint } = atLookup;
  const { start, end } = spanOf(source.expression, editableRanges);
  return {
    args,
    handling,
    fallbacks,
    flaw,
    complaint,
    lookup,
    key,
    passed,
    path: source.frame.file.path,
    start,
    end,
    editableRanges,
    isAlternative: !judged.isSure || !value.isSure || isStored || sources.length > 1,
    isDoubtful: atLookup.isDoubtful === true || (isStored && judged.isGuarded),
    siblings: atLookup.isRelayed ? undefined : siblings,
    lookedUpAt: { path: atLookup.path, ...spanOnly(atLookup) },
  };
}

/** The reference where a text is filled in. The key itself is judged at its lookup. */
function referenceAtFill({ stop, args }: Fill, { key, passed, lookup }: Reference): Reference {
  const { expression, frame } = stop.text;
  const isNamed = expression.kind === 'name' || expression.kind === 'call';
  const span = isNamed ? nameSpanOf(expression) : spanOnly(expression);
  const formatting = { ...lookup, formats: true };
  return { path: frame.file.path, ...span, key, passed, lookup: formatting, editableRanges: [], args, isRelayed: true };
}

/** References to whatever a wrapper may look up for a caller whose values are not followed. */
export function patternsOf({ file, expression }: Use, { keys, request }: Flow, rules: CodeRules): Reference[] {
  const lookup = tolerant(request.lookup);
  return keys.filter(isOpen).map(({ parts }) => {
    const passed = patternOfParts(parts);
    const key = rules.qualify(passed);
    return { path: file.path, ...nameSpanOf(expression), key, passed, lookup, editableRanges: [] };
  });
}

const isAmong = (sources: readonly Located[], source: Located | undefined): boolean =>
  sources.some(({ expression }) => expression === source?.expression);

const isTypedWithin = ({ typed }: StringPart, { expression, frame }: Located): boolean =>
  typed?.scope.file === frame.file && encloses(expression, typed.node);

/**
 * The span of the one literal in an expression, if that is all of the key that is typed there. Else the expression's.
 */
function spanOf(anchor: Expression, editableRanges: readonly EditableRange[]): Span {
  const [inside, another] = editableRanges.filter((range) => !range.isShared && encloses(anchor, range));
  const isAlone = anchor.kind !== 'concatenation' || anchor.parts.length === 1;
  if (inside && !another && isAlone) return spanOnly(inside);
  return spanOnly(anchor);
}
