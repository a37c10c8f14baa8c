import { plain } from '../../features/markdown';
import { percentOf, type Progress, progressOf, textsToTranslate } from '../../features/translation/progress';
import type { Mod } from '../../workspace/mod';
import { translatedLocalesOf } from '../../workspace/queries/coverage';
import { reviewOf, reviewPathOf } from '../../workspace/queries/review';
import { Exit, type ExitStatus } from '../exit';
import { Selection } from '../selection';
import { colors, complain, print, printable, printJson } from '../terminal';

export interface CoverageOptions {
  readonly format: 'text' | 'json' | 'markdown';
}

interface ModProgress {
  readonly name: string;
  readonly locales: readonly Progress[];
}

const BAR_WIDTH = 20;

export function coverageCommand(paths: readonly string[], { format }: CoverageOptions): ExitStatus {
  const mods = new Selection(paths).mods.filter(({ langFiles }) => langFiles.length > 0);
  for (const mod of mods) {
    const diagnostic = reviewOf(mod)?.diagnostic;
    if (diagnostic) complain(`${reviewPathOf(mod)}: ${diagnostic.message}`);
  }

  const progress = mods.map(progressOfMod);
  if (format === 'json') {
    printJson({ coverage: progress.flatMap(toJson) });
  } else if (progress.length > 0) {
    const render = format === 'markdown' ? toMarkdown : toTable;
    print(progress.map(render).join('\n\n'));
  }
  return Exit.Fine;
}

function progressOfMod(mod: Mod): ModProgress {
  const texts = textsToTranslate(mod);
  const locales = translatedLocalesOf(mod).map((locale) => progressOf(mod, locale, texts));
  return { name: mod.layout.name, locales };
}

const toJson = ({ name, locales }: ModProgress): object[] =>
  locales.map(({ locale, total, missing, stale }) => ({
    mod: name,
    locale,
    total,
    translated: total - missing.length,
    missing: missing.map(({ key }) => key),
    stale: stale.map(({ key }) => key),
  }));

function barOf(progress: Progress, paint: (filled: string) => string = String): string {
  const filled = Math.floor((percentOf(progress) * BAR_WIDTH) / 100);
  return paint('█'.repeat(filled)) + '░'.repeat(BAR_WIDTH - filled);
}

function toTable({ name, locales }: ModProgress): string {
  const localeWidth = Math.max(0, ...locales.map(({ locale }) => locale.length));
  const rows = locales.map((progress) => toTableRow(progress, localeWidth));
  if (rows.length === 0) rows.push('  no translations');
  return [colors.bold(printable(name)), ...rows].join('\n');
}

function toTableRow(progress: Progress, localeWidth: number): string {
  const { locale, total, missing, stale } = progress;
  const label = printable(locale).padEnd(localeWidth);
  const bar = barOf(progress, missing.length > 0 ? colors.yellow : colors.green);
  const percent = String(percentOf(progress)).padStart(3);
  const translated = String(total - missing.length).padStart(String(total).length);
  const row = `  ${label}  ${bar} ${percent}%  ${translated}/${total}`;
  if (stale.length === 0) return row;
  return `${row}, ${stale.length} stale`;
}

function toMarkdown({ name, locales }: ModProgress): string {
  return [
    `### ${plain(printable(name), 100)}`,
    '',
    '| Language | Progress | Translated | Stale |',
    '|:--|:--|--:|--:|',
    ...locales.map(toMarkdownRow),
  ].join('\n');
}

function toMarkdownRow(progress: Progress): string {
  const { locale, total, missing, stale } = progress;
  const cells = [
    plain(printable(locale), 40),
    `\`${barOf(progress)}\` ${percentOf(progress)}%`,
    `${total - missing.length} of ${total}`,
    stale.length,
  ];
  return `| ${cells.join(' | ')} |`;
}
