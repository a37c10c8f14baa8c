// A placeholder or a tag is judged as the game gets it. Code that changes the text first may mend what looks broken.

import type { KeyPattern } from '../../symbols/pattern';
import type { Handling, Reference } from '../../translation/reference';
import { type Code, type Diagnostic, isSerious } from '../../text/diagnostic';
import { matchesIn, offsetsOf } from '../../text/matches';
import { memoizeWeak } from '../../text/memo';
import type { SourceFile } from '../../text/sourceFile';
import { overlaps, type Span, textOf } from '../../text/span';
import type { Mod } from '../../workspace/mod';

const JUDGED_AS_SHOWN: readonly Code[] = ['placeholder-mismatch', 'bad-format', 'markup'];
const REPLACED_LITERAL = /\.Replace\(\s*@?"([^"\\\r\n]{2,80})"/g;

/** A text that goes where it cannot be followed. */
const UNSEEN: Handling = { replaced: [], isEdited: false, isLost: true, isEmbedded: false };

/** The markers of a C# file: the literals that it passes to `Replace`. */
const markersIn = memoizeWeak(({ text }: SourceFile): string[] => {
  if (!text.includes('.Replace(')) return [];
  return matchesIn(text, REPLACED_LITERAL).map(([, marker = '']) => marker);
});

/** Drops the diagnostics at markers that code replaces, and lowers to `info` those that code may mend in other ways. */
export function afterHandling(
  diagnostics: readonly Diagnostic[],
  text: string,
  references: readonly Reference[],
  mod: Mod,
): Diagnostic[] {
  const callers = references.filter(({ isForwarding }) => !isForwarding);
  const kept: Diagnostic[] = [];
  for (const diagnostic of diagnostics) {
    if (!JUDGED_AS_SHOWN.includes(diagnostic.code)) {
      kept.push(diagnostic);
      continue;
    }
    const handlings = handlingsBefore(diagnostic, callers);
    if (markersOf(handlings, mod).some((marker) => isAtMarker(diagnostic, marker, text))) continue;

    const mayBeMended = handlings.some((handling) => mayMend(handling, diagnostic, text));
    if (mayBeMended && isSerious(diagnostic)) {
      kept.push({ ...diagnostic, severity: 'info', message: `${diagnostic.message} Code changes this text first.` });
    } else {
      kept.push(diagnostic);
    }
  }
  return kept;
}

/** What is done to a text before the mistake would show. Numbered values are filled in before anything else. */
function handlingsBefore({ code }: Diagnostic, callers: readonly Reference[]): Handling[] {
  if (callers.length === 0) return [UNSEEN];
  const early = callers.filter(({ args }) => code === 'markup' || !args?.count);
  return early.map(({ handling }) => handling).filter((handling) => handling !== undefined);
}

/** The markers that code replaces in a text. A text that goes out of sight may meet any `Replace` of the mod. */
function markersOf(handlings: readonly Handling[], { program }: Mod): string[] {
  const patterns = handlings.flatMap(({ replaced }) => replaced);
  const literals = patterns.filter((pattern) => pattern.length === 1).flat();
  if (!handlings.some(({ isLost }) => isLost)) return literals;
  return [...literals, ...program.files.flatMap(markersIn)];
}

function isAtMarker(diagnostic: Span, marker: string, text: string): boolean {
  // A space or one sign is replaced for other reasons than to mend a placeholder or a tag.
  if (marker.trim().length < 2) return false;
  const spans = offsetsOf(marker, text).map((start) => ({ start, end: start + marker.length }));
  const isAboutWholeText = diagnostic.start === 0 && diagnostic.end === text.length && marker !== text;
  return !isAboutWholeText && spans.some((span) => overlaps(diagnostic, span));
}

function mayMend({ isEdited, replaced }: Handling, diagnostic: Span, text: string): boolean {
  const mayMatch = (marker: KeyPattern): boolean =>
    marker.length > 1 && marker.every((part) => textOf(text, diagnostic).includes(part));
  return isEdited || replaced.some(mayMatch);
}
