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

/** How many characters are shown on each side of a mark. Lang files have lines of thousands. */
const CONTEXT = 40;
const MAX_MARK_LENGTH = 60;
const MAX_NAMED_MODS = 3;

/** Leaves out the hints, unless they are asked for. */
export function shownAmong(findings: readonly Finding[], withHints: boolean): Finding[] {
  return findings.filter(({ diagnostic }) => withHints || diagnostic.severity !== 'hint');
}

export function report(findings: readonly Finding[], mods: readonly Mod[], withHints: boolean): string {
  const shown = shownAmong(findings, withHints);
  const summary = [`${countsOf(findings)} in ${counted(mods.length, 'mod')}.`];

  // A clean result must not pass for a verdict on texts that were never read.
  const withoutTexts = mods.filter(({ layout }) => layout.langFiles.length === 0);
  const names = withoutTexts.map(({ layout }) => printable(layout.name));
  if (names.length > 0) summary.push(`No texts were found in ${listed(names, MAX_NAMED_MODS)}.`);

  if (shown.length < findings.length) summary.push('Use --hints to list the hints.');
  return [...shown.map(describe), summary.join(' ')].join('\n\n');
}

/** The number of findings of each severity, such as `1 error and 2 warnings`. */
function countsOf(findings: readonly Finding[]): string {
  if (findings.length === 0) return colors.green('No faults');
  const counts: string[] = [];
  for (const severity of SEVERITIES) {
    const { noun, paint } = STYLES[severity];
    const count = findings.filter(({ diagnostic }) => diagnostic.severity === severity).length;
    if (count > 0) counts.push(paint(counted(count, noun)));
  }
  return listed(counts);
}

function describe({ file, diagnostic }: Finding): string {
  const { severity, code, message } = diagnostic;
  const { line, character } = positionAt(file, diagnostic.start);
  const { paint } = STYLES[severity];
  const location = colors.bold(`${printable(shownPath(file.path))}:${line + 1}:${character + 1}`);
  const lines = [`${location} ${paint(severity)} ${colors.dim(code)}`, `  ${printable(message)}`];
  if (!isHead(diagnostic)) lines.push(sourceExcerpt(file.text, diagnostic, String(line + 1), paint));
  return lines.join('\n');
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
  const lineStart = nearby + lineStartAt(around, start - nearby);
  const lineEnd = nearby + lineEndAt(around, start - nearby);
  const from = Math.max(lineStart, start - CONTEXT);
  const markEnd = Math.min(end, lineEnd, start + MAX_MARK_LENGTH);
  const to = Math.min(lineEnd, markEnd + CONTEXT);

  let before = printable(text.slice(from, start)).trimStart();
  if (from > lineStart) before = `…${before}`;
  const marked = printable(text.slice(start, markEnd));
  let after = printable(text.slice(markEnd, to));
  if (to < lineEnd) after = `${after}…`;

  const gutter = (label: string): string => colors.dim(`  ${label.padStart(lineNumber.length)} | `);
  const carets = '^'.repeat(Math.max(1, widthOf(marked)));
  const sourceLine = gutter(lineNumber) + before + paint(marked) + after;
  const caretLine = gutter('') + ' '.repeat(widthOf(before)) + paint(carets);
  return `${sourceLine}\n${caretLine}`;
}

/** The columns that a text takes in a terminal: none for a combining mark, two for a wide character. */
function widthOf(text: string): number {
  let width = 0;
  for (const character of text.replace(/\p{M}/gu, '')) width += eastAsianWidth(character.codePointAt(0) ?? 0);
  return width;
}
