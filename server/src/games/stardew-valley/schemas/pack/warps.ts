// A warp: `fromX fromY Location toX toY`.

import type { Format } from '../../../../schema/formats';
import type { Collector } from '../../../../symbols/collector';
import type { EmbeddedText } from '../../../../symbols/embeddedText';
import type { BoundNode } from '../../../../schema/boundNode';
import { quoted } from '../../../../text/wording';
import { locationName } from '../../symbols/ids';

const PARAMETERS = ['fromX', 'fromY', 'location', 'toX', 'toY'];
const LOCATION = PARAMETERS.indexOf('location');
const FORM = `"${PARAMETERS.join(' ')}"`;
const SIGNATURE = {
  name: 'Warp',
  parameters: PARAMETERS,
  description: 'Whoever steps on the first tile goes to the second, in that location.',
};

/** One item of `AddWarps`. Source: Content Patcher, EditMapPatch.cs, ValidateWarp. */
export const addedWarp: Format = (written, out, node) => {
  // Only a text with a token is trimmed.
  const source = written.text === written.written ? written : written.trim();
  const parts = source.split(' ');
  const words = parts.filter(({ text }) => text !== '');
  const skipped = 'Content Patcher skips this warp.';
  const isComplete = words.length === PARAMETERS.length;
  describeWarp(written, isComplete ? words : parts, out, node);

  if (!isComplete) {
    if (!source.hasUnknownHole) out.report(written, 'warning', 'patch', `A warp is ${FORM}. ${skipped}`);
  } else if (parts.length > words.length) {
    const better = words.map((word) => word.written).join(' ');
    out.report(
      written,
      'warning',
      'patch',
      `A warp has one space between its parts, and none around. ${skipped}`,
      better,
    );
  } else {
    checkCoordinates(words, out, skipped);
  }
};

/** The map properties `Warp` and `NPCWarp`. Source: Stardew Valley, GameLocation.cs, updateWarps. */
export const warpList: Format = (source, out, node) => {
  const words = source.split(' ').filter(({ text }) => text.trim() !== '');
  const skipped = 'The game skips this warp.';
  for (let start = 0; start < words.length; start += PARAMETERS.length) {
    const warp = words.slice(start, start + PARAMETERS.length);
    const [first] = warp;
    // A token may stand for any number of parts.
    if (!first || warp.some((word) => word.hasUnknownHole)) return;
    if (warp.length < PARAMETERS.length) {
      out.report(first, 'warning', 'patch', `This warp is not complete: each is ${FORM}. ${skipped}`);
      return;
    }
    // After a part too many or too few, all later warps would be wrong too.
    if (!checkCoordinates(warp, out, skipped)) return;
    if (warp[LOCATION]) locationName(warp[LOCATION], out, node);
  }
};

function describeWarp(source: EmbeddedText, parts: readonly EmbeddedText[], out: Collector, node: BoundNode): void {
  const place = parts[LOCATION];
  const startsWithTile = parts.slice(0, LOCATION).every(({ text }) => COORDINATE.test(text));
  const isLocation = place && !COORDINATE.test(place.text);
  if (isLocation && (startsWithTile || parts.length === PARAMETERS.length)) locationName(place, out, node);
  if (!out.isForEditor) return;
  const args = parts.slice(0, PARAMETERS.length).map((part, parameter) => ({ ...part.locate(), parameter }));
  const nextParameter = parts.length < PARAMETERS.length ? parts.length : undefined;
  out.call(source, { signature: SIGNATURE, args, nextParameter });
}

const COORDINATE = /^-?\d+$/;

/** Reports the first that is no number, and returns whether all are. */
function checkCoordinates(warp: readonly EmbeddedText[], out: Collector, consequence: string): boolean {
  const wrong = warp.find(
    ({ value }, index) => index !== LOCATION && value !== undefined && !COORDINATE.test(value.trim()),
  );
  if (!wrong) return true;
  out.report(
    wrong,
    'warning',
    'patch',
    `${quoted(wrong.written)} is not a whole number: a warp is ${FORM}. ${consequence}`,
  );
  return false;
}
