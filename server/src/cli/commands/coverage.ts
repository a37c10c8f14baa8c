import { plain } from '../../features/markdown';
import { percentOf, type Progress, progressOf, textsToTranslate } from '../../features/translation/progress';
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
  const mods = new Selection(paths).mods
    .filter(({ langFiles }) => langFiles.length > 0)
    .map((mod): ModProgress => {
      const diagnostic = reviewOf(mod)?.diagnostic;
      if (diagnostic) complain(`${reviewPathOf(mod)}: ${diagnostic.message}`);
      const texts = textsToTranslate(mod);
      return {
        name: mod.layout.name,
        locales: translatedLocalesOf(mod).map((locale) => progressOf(mod, locale, texts)),
      };
    });
  if (format === 'json') printJson({ coverage: mods.flatMap(toJson) });
  else if (mods.length > 0) print(mods.map(format === 'markdown' ? toMarkdown : toTable).join('\n\n'));
  return Exit.Fine;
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
  const width = Math.max(0, ...locales.map(({ locale }) => locale.length));
  const lines = locales.map((progress) => {
    const { locale, total, missing, stale } = progress;
    const done = `${String(total - missing.length).padStart(String(total).length)}/${total}`;
    const bar = barOf(progress, missing.length > 0 ? colors.yellow : colors.green);
    return `  ${printable(locale).padEnd(width)}  ${bar} ${String(percentOf(progress)).padStart(3)}%  ${done}${stale.length > 0 ? `, ${stale.length} stale` : ''}`;
  });
  return [colors.bold(printable(name)), ...(lines.length > 0 ? lines : ['  no translations'])].join('\n');
}

function toMarkdown({ name, locales }: ModProgress): string {
  const rows = locales.map(
    (it) =>
      `| ${plain(printable(it.locale), 40)} | \`${barOf(it)}\` ${percentOf(it)}% | ${it.total - it.missing.length} of ${it.total} | ${it.stale.length} |`,
  );
  return [
    `### ${plain(printable(name), 100)}`,
    '',
    '| Language | Progress | Translated | Stale |',
    '|:--|:--|--:|--:|',
    ...rows,
  ].join('\n');
}
