// Areas, positions and other whole numbers of a patch.
// Source: Content Patcher, PatchLoader.cs, TryParseInt, and TokenRectangle.cs, TryGetRectangle.

import type { BoundNode } from '../../../../schema/boundNode';
import type { Schema } from '../../../../schema/schema';
import type { Diagnostic } from '../../../../text/diagnostic';
import { listed, quoted } from '../../../../text/wording';
import { areaIn } from '../../contentPatcher/area';
import { tokensOfPack } from '../../contentPatcher/contentPack';
import { outermostTokensIn } from '../../contentPatcher/patchTokens';
import { hasTokens, INTEGER, lacks, PATCH_IGNORED, rawText, record } from './fields';

const NOT_APPLIED = 'Content Patcher does not apply it.';

/** A whole number from 0, also in quotes, or one token that gives one. */
export function wholeNumber(description: string): Schema {
  return {
    type: ['integer', 'string'],
    description,
    verdicts: { type: ['warning', `This must be a whole number. ${NOT_APPLIED}`] },
    rules: { check: checkNumber },
  };
}

function checkNumber(value: BoundNode): Diagnostic[] {
  const problem = hasTokens(value) ? problemWithToken(value) : problemWithLiteral(rawText(value));
  return problem === undefined ? [] : [value.diagnostic('warning', `${value.title} ${problem}`)];
}

function problemWithLiteral(written: string): string | undefined {
  if (written.trim() === '') return undefined;
  if (!INTEGER.test(written)) return `must be a whole number. ${NOT_APPLIED}`;
  return Number(written) < 0 ? `cannot be negative. ${NOT_APPLIED}` : undefined;
}

function problemWithToken(value: BoundNode): string | undefined {
  const written = rawText(value).trim();
  const [token] = outermostTokensIn(written);
  if (!token?.isClosed) return undefined;
  if (token.start > 0 || token.end < written.length) {
    return `takes one token with nothing around it. To calculate, use {{Query: …}}. ${PATCH_IGNORED}`;
  }
  const { settings } = tokensOfPack(value.origin.owner);
  const name = token.name.toLowerCase();
  if (!settings.has(name) || token.segments.length > 1) return undefined;
  if (settings.get(name)?.every((allowed) => INTEGER.test(allowed))) return undefined;
  return `takes a setting only if it has one value, and its "AllowValues" are all whole numbers. ${PATCH_IGNORED}`;
}

/** An object that needs all of its numbers. */
function numbers(description: string, properties: Record<string, Schema>): Schema {
  function check(object: BoundNode): Diagnostic[] {
    const absent = Object.keys(properties).filter((name) => lacks(object, name));
    if (absent.length === 0) return [];
    return [object.diagnostic('warning', `${object.title} needs ${listed(absent.map(quoted))}. ${NOT_APPLIED}`)];
  }
  return { ...record(properties, check), description };
}

export const position = (description: string): Schema =>
  numbers(description, {
    X: wholeNumber('Tiles from the left edge, counted from 0.'),
    Y: wholeNumber('Tiles from the top edge, counted from 0.'),
  });

export const area = (description: string, unit: 'pixels' | 'tiles'): Schema =>
  numbers(description, {
    X: wholeNumber(`Its left edge, in ${unit} from 0.`),
    Y: wholeNumber(`Its top edge, in ${unit} from 0.`),
    Width: wholeNumber(`Its width in ${unit}.`),
    Height: wholeNumber(`Its height in ${unit}.`),
  });

/** Source: Content Patcher, EditImagePatch.cs, Edit, and EditMapPatch.cs, TryApplyMapPatch. */
export function* unequalAreas(patch: BoundNode): Generator<Diagnostic> {
  const toArea = patch.field('ToArea');
  const from = areaIn(patch.field('FromArea')?.node);
  const to = areaIn(toArea?.node);
  if (!from || !to || !toArea) return;
  const differences: string[] = [];
  for (const [side, word] of [
    ['width', 'wide'],
    ['height', 'high'],
  ] as const) {
    const isKnown = from[side] !== undefined && to[side] !== undefined;
    if (isKnown && from[side] !== to[side]) differences.push(`${to[side]} ${word} and "FromArea" ${from[side]}`);
  }
  if (differences.length === 0) return;
  const message = `"ToArea" is ${differences.join(', and it is ')}. The sizes must be equal, or nothing is copied.`;
  yield toArea.diagnostic('warning', message);
}
