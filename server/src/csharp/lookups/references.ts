// Makes references of a flow: one where the key is looked up, and one wherever else a part of it is given.

import type { KeyPattern } from '../../symbols/pattern';
import { type Reference, type EditableRange, tolerant } from '../../translation/reference';
import { type Expression, nameSpanOf } from '../../syntax/csharp/expression';
import { escapeText, type StringForm } from '../../syntax/csharp/strings';
import { encloses, type Span, spanOnly } from '../../text/span';
import { isOpen, type StringValue, patternOfPieces, type StringPart } from '../stringValue';
import type { Use } from '../program/scope';
import type { CodeRules, Fill } from '../rules';
import type { Located } from '../values/frame';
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
  /** Whether it happens only under conditions, which may rule out some of the stored values that reach it. */
  readonly isGuarded: boolean;
  /** Whether it is in a wrapper whose callers have references of their own. */
  readonly isForwarding: boolean;
  readonly fills: readonly Fill[];
}

export function referencesOf(judged: JudgedFlow, rules: CodeRules): Reference[] {
  const { flow, fills } = judged;
  const keys = flow.keys.map((outcome) => placed(outcome, flow, rules)).filter((key) => key !== undefined);
  const siblings = keys.map(({ key }) => key);

  const references: Reference[] = [];
  for (const key of keys) {
    const atLookup = referenceAtLookup(key, judged);
    references.push(atLookup);
    // What a wrapper adds to its parameter is no key of its own.
    if (isOpen(key.outcome)) continue;
    for (const place of key.places) references.push(referenceAtPlace(place, key, judged, atLookup, siblings));
    if (keys.length === 1 && !atLookup.isAlternative) references.push(...fills.map((fill) => atFill(fill, atLookup)));
  }
  return references;
}

function referenceAtLookup({ outcome, key, passed, anchor, places }: PlacedKey, judged: JudgedFlow): Reference {
  const { use } = judged.flow.route;
  const isOwn = (piece: StringPart): boolean =>
    piece.typed?.scope.member === use.member && !isAmong(places, piece.givenAt);
  const editableRanges = editableRangesOf(outcome.pieces, isOwn);
  const isGivenElsewhere = places.length > 0 && !outcome.pieces.some((piece) => isOwn(piece) && piece.text);
  const likelihood = likelihoodOf(outcome, judged.flow, judged.isGuarded);
  const { lookup, args, handling, fallbacks, flaw, complaint } = judged.traits;
  const { start, end } = spanOf(anchor, editableRanges);
  // Field by field: an object that starts with a spread takes V8 several times the time and memory.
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
    isAlternative: !judged.isSure || !outcome.isSure || places.length > 0,
    isForwarding: judged.isForwarding && isOpen(outcome),
    isRelayed: isGivenElsewhere || isHandedOn(outcome, judged.flow),
    isDoubtful: judged.isDoubtful || likelihood !== 'likely',
  };
}

/** Whether a wrapper passes its parameter to another and adds nothing, and so has no part in what the key lacks. */
const isHandedOn = (outcome: StringValue, { route }: Flow): boolean =>
  isThroughWrapper(route) && isOpen(outcome) && !outcome.pieces.some(({ argument, text }) => argument && text);

function referenceAtPlace(
  place: Located,
  { outcome, key, passed, places }: PlacedKey,
  judged: JudgedFlow,
  atLookup: Reference,
  siblings: readonly KeyPattern[],
): Reference {
  const isStored = outcome.pieces.some((piece) => piece.isStored && isAmong([place], piece.givenAt));
  const editableRanges = editableRangesOf(outcome.pieces, (piece) => isTypedWithin(piece, place));
  const { lookup, args, handling, fallbacks, flaw, complaint } = atLookup;
  const { start, end } = spanOf(place.expression, editableRanges);
  return {
    args,
    handling,
    fallbacks,
    flaw,
    complaint,
    lookup,
    key,
    passed,
    path: place.frame.file.path,
    start,
    end,
    editableRanges,
    isAlternative: !judged.isSure || !outcome.isSure || isStored || places.length > 1,
    isDoubtful: atLookup.isDoubtful === true || (isStored && judged.isGuarded),
    siblings: atLookup.isRelayed ? undefined : siblings,
    lookedUpAt: { path: atLookup.path, ...spanOnly(atLookup) },
  };
}

/** Whatever a wrapper may look up for a caller whose values are not followed. */
export function patternsOf({ file, expression }: Use, { keys, request }: Flow, rules: CodeRules): Reference[] {
  const lookup = tolerant(request.lookup);
  return keys.filter(isOpen).map(({ pieces }) => {
    const passed = patternOfPieces(pieces);
    return {
      path: file.path,
      ...nameSpanOf(expression),
      key: rules.qualify(passed),
      passed,
      lookup,
      editableRanges: [],
    };
  });
}

interface PlacedKey {
  readonly outcome: StringValue;
  readonly key: KeyPattern;
  readonly passed: KeyPattern;
  /** The expression that names the key at the use. */
  readonly anchor: Expression;
  /** Where else its parts are given. */
  readonly places: readonly Located[];
}

/** None for a key that a wrapper looks up whatever this caller passes: the wrapper has a reference for that. */
function placed(outcome: StringValue, { route, request }: Flow, rules: CodeRules): PlacedKey | undefined {
  const isWrapped = isThroughWrapper(route);
  const pieces = isWrapped ? outcome.pieces.filter(({ argument }) => argument) : outcome.pieces;
  const anchor = isWrapped ? pieces.at(-1)?.argument : request.key;
  if (!anchor) return undefined;

  const places: Located[] = [];
  let { isSure } = outcome;
  for (const { text, givenAt, argument = anchor } of pieces) {
    if (!givenAt || isAmong(places, givenAt)) continue;
    const isAtUse = givenAt.frame.file === route.use.file && encloses(argument, givenAt.expression);
    // An empty text that a variable starts with is seldom meant to be looked up.
    if (!isAtUse && !text) isSure = false;
    if (!isAtUse && text) places.push(givenAt);
  }
  const passed = patternOfPieces(outcome.pieces);
  return { outcome: { ...outcome, isSure }, key: rules.qualify(passed), passed, anchor, places };
}

const isAmong = (places: readonly Located[], place: Located | undefined): boolean =>
  places.some(({ expression }) => expression === place?.expression);

const isTypedWithin = ({ typed }: StringPart, { expression, frame }: Located): boolean =>
  typed?.scope.file === frame.file && encloses(expression, typed.node);

/** The one literal in an expression, if that is all of the key that is typed there. */
function spanOf(anchor: Expression, editableRanges: readonly EditableRange[]): Span {
  const [inside, another] = editableRanges.filter((range) => !range.isShared && encloses(anchor, range));
  const isAlone = anchor.kind !== 'concatenation' || anchor.parts.length === 1;
  return spanOnly(inside && !another && isAlone ? inside : anchor);
}

/** Where a text is filled in. The key itself is judged at its lookup. */
function atFill({ stop, args }: Fill, { key, passed, lookup }: Reference): Reference {
  const { expression, frame } = stop.text;
  const span = expression.kind === 'name' || expression.kind === 'call' ? nameSpanOf(expression) : spanOnly(expression);
  const formatting = { ...lookup, formats: true };
  return { path: frame.file.path, ...span, key, passed, lookup: formatting, editableRanges: [], args, isRelayed: true };
}

/** Stands apart, so that a slot does not keep alive the program that it was found in. */
const escaperFor =
  (form: StringForm) =>
  (text: string): string =>
    escapeText(text, form);

function editableRangesOf(pieces: readonly StringPart[], isOwn: (piece: StringPart) => boolean): EditableRange[] {
  const editableRanges: EditableRange[] = [];
  for (const [index, piece] of pieces.entries()) {
    const { node, scope } = piece.typed ?? {};
    if (!node?.form || !scope) continue;
    editableRanges.push({
      path: scope.file.path,
      start: node.start,
      end: node.end,
      before: patternOfPieces(pieces.slice(0, index)),
      after: patternOfPieces(pieces.slice(index + 1)),
      isUnclosed: node.isUnclosed ?? false,
      isShared: !isOwn(piece),
      isStored: piece.isStored === true && !(piece.argument && encloses(piece.argument, node)),
      escape: escaperFor(node.form),
    });
  }
  return editableRanges;
}
