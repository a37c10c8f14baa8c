import type { Mod } from '../../../workspace/mod';
import { BadSheet, type Cell, textOf } from './cells';
import { Naming, namingOf } from './languages';

/** The columns of an export. Scripts read them by position, so a new one goes last. */
export const HEADINGS = ['key', 'source', 'translation', 'status', 'note', 'exported'];
export const STATUSES = ['done', 'missing', 'stale', 'faulty'];

export const headingOf = (cell: Cell): string =>
  textOf(cell)
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .trim()
    .toLowerCase();

export const hasKeyColumn = (cells: readonly Cell[]): boolean => cells.some((cell) => headingOf(cell) === 'key');

export class NoHeader extends BadSheet {
  constructor(locale: string) {
    super(`row 1: there is no header row with the columns key and translation, or key and the language ${locale}.`);
  }
}

/** Positions in a row, or -1. */
export interface Columns {
  readonly key: number;
  readonly source: number;
  readonly translation: number;
  /** The one that is named after the language. */
  readonly language: number;
  readonly status: number;
  readonly exported: number;
}

/** Finds the columns that matter for one locale of a mod. */
export class ColumnFinder {
  readonly naming: (heading: string) => number;
  private readonly namingOfSource: (heading: string) => number;

  constructor(
    { game, locales }: Mod,
    readonly locale: string,
  ) {
    this.naming = namingOf(locale);
    // Where English is one of the translations, the source is in some other language.
    const { base, english } = game.translation.locales;
    const isFromEnglish = base === english || ![...locales, locale].includes(english);
    this.namingOfSource = isFromEnglish ? namingOf('en') : () => Naming.None;
  }

  isHeader(cells: readonly Cell[]): boolean {
    const isForTexts = (cell: Cell): boolean =>
      headingOf(cell) === 'translation' || this.naming(textOf(cell)) !== Naming.None;
    return hasKeyColumn(cells) && cells.some(isForTexts);
  }

  columnsOf(header: readonly Cell[], rowNumber: number): Columns {
    const headings = header.map(headingOf);
    const isRepeated = (heading: string): boolean => headings.indexOf(heading) !== headings.lastIndexOf(heading);
    const repeated = ['key', 'source', 'translation'].find(isRepeated);
    if (repeated) throw new BadSheet(`row ${rowNumber}: there are two columns named ${repeated}.`);

    const translation = headings.indexOf('translation');
    const [language = -1, rival] = bestNamed(header, this.naming);
    if (translation < 0 && rival !== undefined)
      throw new BadSheet(
        `row ${rowNumber}: two columns are named after ${this.locale}. Name the right one translation.`,
      );
    let source = headings.indexOf('source');
    if (source < 0 && translation < 0) source = bestNamed(header, this.namingOfSource)[0] ?? -1;
    return {
      key: headings.indexOf('key'),
      source,
      translation,
      language,
      status: headings.indexOf('status'),
      exported: headings.indexOf('exported'),
    };
  }
}

/** The positions of the headings that name a language most closely. Empty if none names it. */
function bestNamed(header: readonly Cell[], naming: (heading: string) => number): number[] {
  const scores = header.map((cell) => naming(textOf(cell)));
  const best = Math.max(Naming.Language, ...scores);
  return [...scores.keys()].filter((index) => scores[index] === best);
}
