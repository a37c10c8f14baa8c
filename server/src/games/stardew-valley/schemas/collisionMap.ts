import type { Rules } from '../../../schema/schema';

const MAX_TILES = 40;

export const collisionMap: Rules = {
  explain({ text, parent, hasToken }) {
    if (hasToken || text.trim() === '') return undefined;
    const lines = text
      .trim()
      .split('\n')
      .map((line) => line.trim());
    const size = parent?.field('Size');
    const [wide, high] = [size?.numberIn('X') ?? 0, size?.numberIn('Y') ?? 0];
    const upTo = (...counts: number[]): number[] => [...Array(Math.min(MAX_TILES, Math.max(...counts))).keys()];
    const columns = upTo(wide, ...lines.slice(0, MAX_TILES).map(({ length }) => length));
    const figure = upTo(high, lines.length).map((y) =>
      columns.map((x) => (lines[y]?.[x] === 'X' ? '■' : '□')).join(' '),
    );
    return { figure, text: `■ blocks, □ is open.${size ? ` The footprint is ${wide} by ${high} tiles.` : ''}` };
  },

  *check(value) {
    const start = value.hasToken ? -1 : value.text.indexOf('x');
    if (start >= 0)
      yield value.diagnostic('warning', 'Only a capital X blocks, so players can walk through this tile.', {
        start,
        end: start + 1,
      });
  },
};
