import type { Game } from '../../../games/game';
import type { Entry } from '../../../translation/entry';
import { endOf } from '../../../syntax/tree';
import { groupBy } from '../../../text/collections';
import { applyEdits, EditRefusedError, replaceSpan } from '../../../text/edit';
import { indentAt, onSameLine } from '../../../text/lines';
import { nameOf } from '../../../text/paths';
import type { Span } from '../../../text/span';
import { quoted } from '../../../text/wording';
import { entriesIfWritten, type LangFile } from '../../../workspace/langFile';
import type { Mod } from '../../../workspace/mod';
import { treeWithUntranslated } from '../../../workspace/queries/untranslated';
import { Document } from '../../document';
import { firstDifference, overtakingWildcards } from '../equivalence';
import { forcedShapes } from './forcedShape';
import { flatShapes, isArranged, itemsIn, nestedShapes, type Shape } from './grouping';
import { contentsOf, type Item } from './items';
import { orderedShapes } from './ordering';
import { Printer } from './printer';
import { type Region, regionOf } from './region';

export type Direction = 'nest' | 'flatten';

/** The text of a lang file, or of a selection in it, nested or flat. The game would show the same for every key. */
export function reshape(mod: Mod, file: LangFile, direction: Direction | 'order', selection?: Span): string {
  const { game } = mod;
  const { nesting } = game.translation.files;
  const document = new Document(game, file.source, treeWithUntranslated(mod, file));
  const region = regionOf(document, selection);
  if (!region) return document.text;

  const { items, loose } = contentsOf(document, region, nesting);
  const plans = {
    nest: () => safeNestedShapes(game, file, region, items),
    flatten: () => flatShapes(items),
    order: () => orderedShapes(region.members, items, baseRanks(mod, file), nesting.separator),
  };
  const shapes = plans[direction]();
  if (direction === 'flatten' && isFlat(region)) return document.text;
  if (direction !== 'flatten' && isArranged(shapes, region.members)) return document.text;

  const spacesObjects = direction !== 'flatten' && nesting.forcedShape !== undefined;
  const laidOut = layOut(document, new Printer(document, spacesObjects), region, shapes, loose);
  const text = applyEdits(document.text, [replaceSpan(region, laidOut)]);
  confirmSameTexts(game, file, text);
  return text;
}

const isFlat = ({ members }: Region): boolean => members.every(({ value }) => value?.type !== 'object');

function confirmSameTexts(game: Game, file: LangFile, text: string): void {
  const after = entriesIfWritten(game, file, text);
  const changed = firstDifference(game, file.entries, after.entries);
  const name = nameOf(file.path);
  if (changed !== undefined) {
    throw new EditRefusedError(
      `Rearranging ${name} would change the text of ${quoted(changed)}, which is repeated or competes with another wildcard.`,
    );
  }
  if (after.hasSyntaxError) throw new EditRefusedError(`Rearranging ${name} would leave it unreadable.`);
}

/** Ranks each item by the position of its key in the base files. */
function baseRanks(mod: Mod, file: LangFile): (item: Item) => number | undefined {
  const { files } = mod.game.translation;
  const baseEntries = mod.catalog.entriesOf(mod.baseLocale);
  const ranks = new Map(baseEntries.map(({ key }, rank) => [mod.normalizeKey(key), rank]));
  return ({ name }) => ranks.get(mod.normalizeKey(files.keyOf(name, file)));
}

/** Grouping moves entries up, so this pins the entries whose position decides which text wins. */
function safeNestedShapes(game: Game, file: LangFile, region: Region, items: readonly Item[]): Shape[] {
  const all = [...file.entries, ...file.replaced];
  const itemAt = new Map(items.map((item) => [item.member.node.offset, item]));
  const keyAt = new Map(all.map(({ nameSpan, key }) => [nameSpan.start, key]));
  const itemsOf = (entries: readonly Entry[]): Item[] =>
    entries.map(({ nameSpan }) => itemAt.get(nameSpan.start)).filter((item) => item !== undefined);

  const byKey = groupBy(all, ({ key }) => game.translation.keys.normalize(key));
  const repeated = [...byKey.values()].filter((entries) => entries.length > 1).flat();
  const withoutKey = items.filter(({ member }) => member.value && !keyAt.has(member.node.offset));
  const pinned = new Set([...itemsOf(repeated), ...withoutKey]);

  const { separator, forcedShape } = game.translation.files.nesting;
  const constraints = { separator, pinned, taken: region.others.map(({ name }) => name) };
  function arrange(): Shape[] {
    if (forcedShape) return forcedShapes(items, constraints, forcedShape.ownValueName);
    return nestedShapes(items, constraints);
  }
  // Pinning one wildcard changes the groups, which may let another overtake.
  for (;;) {
    const shapes = arrange();
    const order = itemsIn(shapes)
      .map(({ member }) => keyAt.get(member.node.offset))
      .filter((key) => key !== undefined);
    const overtaking = itemsOf(overtakingWildcards(file.entries, order)).filter((item) => !pinned.has(item));
    if (overtaking.length === 0) return shapes;
    for (const item of overtaking) pinned.add(item);
  }
}

function layOut(
  document: Document,
  printer: Printer,
  region: Region,
  shapes: readonly Shape[],
  loose: readonly string[],
): string {
  const { text, lineBreak } = document;
  const { object, end } = region;
  const indent = document.indentInside(object);

  printer.print(shapes, indent, region.endsWithComma);

  const lines = [...printer.lines, ...loose.map((comment) => indent + comment)];
  // Whatever follows the region on its last line moves to a line of its own.
  const following = /\S/g;
  following.lastIndex = end;
  const next = following.exec(text)?.index;
  if (next !== undefined && onSameLine(text, end, next)) {
    const isClosingBrace = next === endOf(object) - 1;
    lines.push(isClosingBrace ? indentAt(text, object.offset) : indent);
  }
  // Only in a file without braces can a region start at the very top, with no line to end first.
  if (region.start === 0) return lines.join(lineBreak);
  return lineBreak + lines.join(lineBreak);
}
