// Makes references of a flow: one where the key is looked up, and one wherever else a part of it is given.

import type { KeyPattern } from '../../keys/pattern';
import type { Reference, Slot } from '../../keys/reference';
import { type Expression, nameSpanOf } from '../../syntax/csharp/expression';
import { escapeText, type StringForm } from '../../syntax/csharp/strings';
import { encloses, type Span, spanOnly } from '../../text/span';
import { isOpen, type Outcome, patternOfPieces, type Piece } from '../outcome';
import type { Fill } from '../rules';
import type { Located } from '../values/frame';
import { type Flow, isThroughWrapper } from './route';

/** What all references of one flow have in common. */
export type Traits = Pick<Reference, 'lookup' | 'args' | 'handling' | 'fallbacks' | 'flaw'>;

export interface Judgement {
  readonly traits: Traits;
  /** Whether the lookup happens for this caller whatever else is so. */
  readonly isSure: boolean;
  /** Whether this caller may not mean its argument as a key. */
  readonly isDoubtful: boolean;
  /** Whether it happens only under conditions, which may rule out some of the stored values that reach it. */
  readonly isGuarded: () => boolean;
  /** Whether it is in a wrapper whose callers have references of their own. */
  readonly isInCalledWrapper: boolean;
  readonly fills: readonly Fill[];
}

export type Qualify = (passed: KeyPattern) => KeyPattern;

export function referencesOf(flow: Flow, judgement: Judgement, qualify: Qualify): Reference[] {
  const { use } = flow.route;
  const { traits, isSure, fills } = judgement;
  const keys = flow.keys.map((outcome) => placed(outcome, flow)).filter((key) => key !== undefined);
  const siblings = keys.map(({ outcome }) => qualify(patternOfPieces(outcome.pieces)));

  return keys.flatMap(({ outcome, anchor, places }, index) => {
    const passed = patternOfPieces(outcome.pieces);
    const common = { ...traits, key: siblings[index] ?? passed, passed };
    const isOwn = (piece: Piece): boolean =>
      piece.typed?.scope.member === use.member && !isAmong(places, piece.givenAt);
    const slots = slotsOf(outcome.pieces, isOwn);
    const hasOwnText = outcome.pieces.some((piece) => isOwn(piece) && piece.text);
    const atLookup: Reference = {
      ...common,
      path: use.file.path,
      ...spanOf(anchor, slots),
      slots,
      site: use.expression.nameStart,
      isAlternative: !isSure || !outcome.isSure || places.length > 0,
      isForwarding: judgement.isInCalledWrapper && isOpen(outcome),
      isRelayed: places.length > 0 && !hasOwnText,
      isDoubtful: judgement.isDoubtful,
    };
    // What a wrapper adds to its parameter is no key of its own.
    if (isOpen(outcome)) return [atLookup];

    const atPlaces = places.map((place): Reference => {
      const isStored = outcome.pieces.some((piece) => piece.isStored && isAmong([place], piece.givenAt));
      const ownSlots = slotsOf(outcome.pieces, (piece) => isTypedWithin(piece, place));
      return {
        ...common,
        path: place.frame.file.path,
        ...spanOf(place.expression, ownSlots),
        slots: ownSlots,
        isAlternative: !isSure || !outcome.isSure || isStored || places.length > 1,
        isDoubtful: judgement.isDoubtful || (isStored && judgement.isGuarded()),
        siblings: hasOwnText ? siblings : undefined,
        lookedUpAt: { path: atLookup.path, ...spanOnly(atLookup) },
      };
    });
    const atFills = keys.length === 1 && !atLookup.isAlternative ? fills.map((fill) => atFill(fill, atLookup)) : [];
    return [atLookup, ...atPlaces, ...atFills];
  });
}

interface PlacedKey {
  readonly outcome: Outcome;
  /** The expression that names the key at the use. */
  readonly anchor: Expression;
  /** Where else its parts are given. */
  readonly places: readonly Located[];
}

/** None for a key that a wrapper looks up whatever this caller passes: the wrapper has a reference for that. */
function placed(outcome: Outcome, { route, request }: Flow): PlacedKey | undefined {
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
  return { outcome: { ...outcome, isSure }, anchor, places };
}

const isAmong = (places: readonly Located[], place: Located | undefined): boolean =>
  places.some(({ expression }) => expression === place?.expression);

const isTypedWithin = ({ typed }: Piece, { expression, frame }: Located): boolean =>
  typed?.scope.file === frame.file && encloses(expression, typed.node);

/** The one literal in an expression, if that is all of the key that is typed there. */
function spanOf(anchor: Expression, slots: readonly Slot[]): Span {
  const [inside, another] = slots.filter((slot) => !slot.isShared && encloses(anchor, slot));
  const isAlone = anchor.kind !== 'concatenation' || anchor.parts.length === 1;
  return spanOnly(inside && !another && isAlone ? inside : anchor);
}

/** Where a text is filled in. The key itself is judged at its lookup. */
function atFill({ stop, args }: Fill, { key, passed, lookup }: Reference): Reference {
  const { expression, frame } = stop.text;
  const span = expression.kind === 'name' || expression.kind === 'call' ? nameSpanOf(expression) : spanOnly(expression);
  const formatting = { ...lookup, formats: true };
  return { path: frame.file.path, ...span, key, passed, lookup: formatting, slots: [], args, isRelayed: true };
}

/** Stands apart, so that a slot does not keep alive the program that it was found in. */
const escaperFor =
  (form: StringForm) =>
  (text: string): string =>
    escapeText(text, form);

function slotsOf(pieces: readonly Piece[], isOwn: (piece: Piece) => boolean): Slot[] {
  const slots: Slot[] = [];
  for (const [index, piece] of pieces.entries()) {
    const { node, scope } = piece.typed ?? {};
    if (!node?.form || !scope) continue;
    slots.push({
      path: scope.file.path,
      ...spanOnly(node),
      before: patternOfPieces(pieces.slice(0, index)),
      after: patternOfPieces(pieces.slice(index + 1)),
      isUnclosed: node.isUnclosed ?? false,
      isShared: !isOwn(piece),
      isStored: piece.isStored === true && !(piece.argument && encloses(piece.argument, node)),
      escape: escaperFor(node.form),
    });
  }
  return slots;
}
