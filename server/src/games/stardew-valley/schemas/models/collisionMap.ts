// A building's CollisionMap. Source: Stardew Valley, BuildingData.cs, IsTilePassable.

import type { BoundNode } from '../../../../schema/boundNode';
import type { Explanation, Rules } from '../../../../schema/schema';
import type { Diagnostic } from '../../../../text/diagnostic';

/** The most rows and columns that a hover draws. */
const MAX_TILES = 40;

const LEGEND = '■ blocks, □ is open.';

export const collisionMap: Rules = { explain, check };

function explain({ text, parent, hasToken }: BoundNode): Explanation | undefined {
  const map = text.trim();
  if (hasToken || map === '') return undefined;
  const rows = map.split('\n').map((row) => row.trim());

  const size = parent?.field('Size');
  const width = size?.numberIn('X') ?? 0;
  const height = size?.numberIn('Y') ?? 0;
  const figure = draw(rows.slice(0, MAX_TILES), width, height);
  if (!size) return { figure, text: LEGEND };
  return { figure, text: `${LEGEND} The footprint is ${width} by ${height} tiles.` };
}

/** Draws both the map and the building's size in full. A tile beyond the map is open. */
function draw(rows: readonly string[], width: number, height: number): string[] {
  const columnCount = Math.min(MAX_TILES, Math.max(width, ...rows.map(({ length }) => length)));
  const rowCount = Math.min(MAX_TILES, Math.max(height, rows.length));
  const tileAt = (x: number, y: number): string => (rows[y]?.[x] === 'X' ? '■' : '□');
  const drawRow = (y: number): string => Array.from({ length: columnCount }, (_, x) => tileAt(x, y)).join(' ');
  return Array.from({ length: rowCount }, (_, y) => drawRow(y));
}

function check(value: BoundNode): Diagnostic[] {
  const start = value.text.indexOf('x');
  if (value.hasToken || start < 0) return [];
  const message = 'Only a capital X blocks, so players can walk through this tile.';
  return [value.diagnostic('warning', message, { start, end: start + 1 })];
}
