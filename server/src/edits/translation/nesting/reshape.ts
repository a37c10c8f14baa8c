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
  const document = new Document(game, file.source, treeWithUntranslated(mod, file));
  const region = regionOf(document, selection);
  if (!region) return document.text;

  const { items, loose } = contentsOf(document, region, game.translation.files.nesting);
  const plans = {
    nest: () => safeNestedShapes(game, file, region, items),
    flatten: () => flatShapes(items),
    order: () => orderedShapes(region.members, items, baseRanks(mod, file), game.translation.files.nesting.separator),
  };
  const shapes = plans[direction]();
  const wasFlat = region.members.every(({ value }) => value?.type !== 'object');
  if (direction === 'flatten' ? wasFlat : isArranged(shapes, region.members)) return document.text;

  const printer = new Printer(
    document,
    direction !== 'flatten' && game.translation.files.nesting.forcedShape !== undefined,
  );
  const text = applyEdits(document.text, [replaceSpan(region, layOut(document, printer, region, shapes, loose))]);
  const after = entriesIfWritten(game, file, text);
  const changed = firstDifference(game, file.entries, after.entries);
  if (changed !== undefined || after.hasSyntaxError) {
    const cause =
      changed === undefined
        ? 'leave it unreadable'
        : `change the text of ${quoted(changed)}, which is repeated or competes with another wildcard`;
    throw new EditRefusedError(`Rearranging ${nameOf(file.path)} would ${cause}.`);
  }
  return text;
}

function baseRanks({ game, catalog }: Mod, file: LangFile): (item: Item) => number | undefined {
  const ranks = new Map(
    catalog
      .entriesOf(game.translation.locales.base)
      .map(({ key }, rank) => [game.translation.keys.normalize(key), rank]),
  );
  return ({ name }) => ranks.get(game.translation.keys.normalize(game.translation.files.keyOf(name, file)));
}

/** Grouping moves entries up. Those whose place decides which text wins stay where they are. */
function safeNestedShapes(game: Game, file: LangFile, region: Region, items: readonly Item[]): Shape[] {
  const all = [...file.entries, ...file.replaced];
  const itemAt = new Map(items.map((item) => [item.member.node.offset, item]));
  const itemsOf = (entries: readonly Entry[]): Item[] =>
    entries.flatMap(({ nameSpan }) => itemAt.get(nameSpan.start) ?? []);
  const keyAt = new Map(all.map(({ nameSpan, key }) => [nameSpan.start, key]));

  const repeated = [...groupBy(all, ({ key }) => game.translation.keys.normalize(key)).values()].filter(
    (same) => same.length > 1,
  );
  const withoutKey = items.filter(({ member }) => member.value && !keyAt.has(member.node.offset));
  const pinned = new Set([...itemsOf(repeated.flat()), ...withoutKey]);
  const { separator, forcedShape } = game.translation.files.nesting;
  for (;;) {
    const constraints = { separator, pinned, taken: region.others.map(({ name }) => name) };
    const shapes = forcedShape
      ? forcedShapes(items, constraints, forcedShape.ownValueName)
      : nestedShapes(items, constraints);
    const order = itemsIn(shapes).flatMap(({ member }) => keyAt.get(member.node.offset) ?? []);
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
  const following = /\S/g;
  following.lastIndex = end;
  const next = following.exec(text)?.index;
  if (next !== undefined && onSameLine(text, end, next))
    lines.push(next === endOf(object) - 1 ? indentAt(text, object.offset) : indent);
  return (region.start > 0 ? lineBreak : '') + lines.join(lineBreak);
}
