import { eastAsianWidth } from 'get-east-asian-width';
import { type Diagnostic, SEVERITIES, type Severity } from '../text/diagnostic';
import { lineEndAt, lineStartAt, positionAt } from '../text/lines';
import type { SourceFile } from '../text/sourceFile';
import { isHead } from '../text/span';
import { counted, listed } from '../text/wording';
import type { Mod } from '../workspace/mod';
import { colors, printable, shownPath } from './terminal';

export interface Finding {
  readonly file: SourceFile;
  readonly diagnostic: Diagnostic;
}

const STYLES: Record<Severity, { readonly noun: string; readonly paint: (text: string) => string }> = {
  error: { noun: 'error', paint: colors.red },
  warning: { noun: 'warning', paint: colors.yellow },
  info: { noun: 'note', paint: colors.cyan },
  hint: { noun: 'hint', paint: colors.gray },
};

/** Lang files have lines of thousands of characters. */
const CONTEXT = 40;
const MAX_MARK_LENGTH = 60;
const MAX_NAMED_MODS = 3;

export function report(findings: readonly Finding[], mods: readonly Mod[], withHints: boolean): string {
  const shown = findings.filter(({ diagnostic }) => withHints || diagnostic.severity !== 'hint');
  const aside = shown.length < findings.length ? ' Use --hints to list the hints.' : '';
  const counts = SEVERITIES.flatMap((severity) => {
    const count = findings.filter(({ diagnostic }) => diagnostic.severity === severity).length;
    return count > 0 ? STYLES[severity].paint(counted(count, STYLES[severity].noun)) : [];
  });
  return [
    ...shown.map(describe),
    `${listed(counts) || colors.green('No faults')} in ${counted(mods.length, 'mod')}.${asideOnTexts(mods)}${aside}`,
  ].join('\n\n');
}

/** "No faults" must not pass for a verdict on texts that were never read. */
function asideOnTexts(mods: readonly Mod[]): string {
  const names = mods.filter(({ layout }) => layout.langFiles.length === 0).map(({ layout }) => printable(layout.name));
  return names.length === 0 ? '' : ` No texts were found in ${listed(names, MAX_NAMED_MODS)}.`;
}

function describe({ file, diagnostic }: Finding): string {
  const { line, character } = positionAt(file, diagnostic.start);
  const { paint } = STYLES[diagnostic.severity];
  const place = colors.bold(`${printable(shownPath(file.path))}:${line + 1}:${character + 1}`);
  const heading = `${place} ${paint(diagnostic.severity)} ${colors.dim(diagnostic.code)}\n  ${printable(diagnostic.message)}`;
  return isHead(diagnostic) ? heading : `${heading}\n${sourceExcerpt(file.text, diagnostic, String(line + 1), paint)}`;
}

function sourceExcerpt(
  text: string,
  { start, end }: Diagnostic,
  lineNumber: string,
  paint: (text: string) => string,
): string {
  // A whole file can be one line, so its ends are looked for only as far as could be shown.
  const nearby = Math.max(0, start - CONTEXT - 1);
  const around = text.slice(nearby, start + MAX_MARK_LENGTH + CONTEXT + 1);
  const [lineStart, lineEnd] = [
    nearby + lineStartAt(around, start - nearby),
    nearby + lineEndAt(around, start - nearby),
  ];
  const from = Math.max(lineStart, start - CONTEXT);
  const markEnd = Math.min(end, lineEnd, start + MAX_MARK_LENGTH);
  const to = Math.min(lineEnd, markEnd + CONTEXT);

  const before = (from > lineStart ? '…' : '') + printable(text.slice(from, start)).trimStart();
  const marked = printable(text.slice(start, markEnd));
  const after = printable(text.slice(markEnd, to)) + (to < lineEnd ? '…' : '');
  const gutter = (label: string): string => colors.dim(`  ${label.padStart(lineNumber.length)} | `);
  const carets = '^'.repeat(Math.max(1, widthOf(marked)));
  return `${gutter(lineNumber)}${before}${paint(marked)}${after}\n${gutter('')}${' '.repeat(widthOf(before))}${paint(carets)}`;
}

const widthOf = (text: string): number =>
  Array.from(text.replace(/\p{M}/gu, '')).reduce((width, it) => width + eastAsianWidth(it.codePointAt(0) ?? 0), 0);
