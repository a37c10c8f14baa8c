// The findings that a project has decided to live with. Nothing in it depends on line numbers.

import { posix, resolve } from 'node:path';
import { parse, type ParseError } from 'jsonc-parser';
import { disk } from '../host/disk';
import { decode } from '../host/encoding';
import { type OutputKind, writeOutputFile } from '../host/outputFile';
import { compareText } from '../text/collections';
import { withPlainLineEnds } from '../text/fingerprint';
import { lineNumberAt } from '../text/lines';
import { normalizePath, parentOf } from '../text/paths';
import { isHead, textOf } from '../text/span';
import { excerpt } from '../text/wording';
import { BadInput, refusingAsBadInput } from './exit';
import type { Finding } from './report';

const VERSION = 1;
const MAX_MARKED_LENGTH = 80;

/** A baseline that a merge has damaged is recognized too, since updating it is the way to mend it. */
const BASELINE: OutputKind = {
  name: 'a baseline of this version of Modlang',
  recognizes(bytes) {
    const { version, findings } = fieldsOf(decode(bytes).text);
    return version === VERSION && Array.isArray(findings);
  },
};

function fieldsOf(text: string, errors: ParseError[] = []): { version?: unknown; findings?: unknown } {
  return (parse(text, errors, { allowTrailingComma: true }) ?? {}) as object;
}

/** A finding as a line of the baseline: its path from the baseline's folder, its code, its subject and its text. */
function identityOf({ file, diagnostic }: Finding, baseline: string): string {
  const folder = parentOf(normalizePath(resolve(baseline)));
  const path = posix.relative(`/${folder}`, `/${file.path}`);
  const subject = diagnostic.key ?? diagnostic.locale ?? '';
  const marked = isHead(diagnostic) ? '' : textOf(file.text, diagnostic);
  return JSON.stringify([path, diagnostic.code, subject, excerpt(withPlainLineEnds(marked), MAX_MARKED_LENGTH)]);
}

export function writeBaseline(path: string, findings: readonly Finding[]): void {
  const lines = findings.map((finding) => `    ${identityOf(finding, path)}`).sort(compareText);
  const text = `{\n  "version": ${VERSION},\n  "findings": [\n${lines.join(',\n')}\n  ]\n}\n`;
  refusingAsBadInput(() => writeOutputFile(path, text, BASELINE));
}

/** Each line of the baseline excuses one finding, so one more of the same kind is new. */
export function withoutKnown(findings: readonly Finding[], path: string): Finding[] {
  const allowances = new Map<string, number>();
  for (const known of readBaseline(path)) {
    const identity = JSON.stringify(known);
    allowances.set(identity, (allowances.get(identity) ?? 0) + 1);
  }
  return findings.filter((finding) => {
    const identities = [finding, withQuotes(finding)].map((form) => identityOf(form, path));
    const excused = identities.find((identity) => (allowances.get(identity) ?? 0) > 0);
    if (excused === undefined) return true;
    allowances.set(excused, (allowances.get(excused) ?? 0) - 1);
    return false;
  });
}

/** A baseline may have a missing texture with the quotes of its string, and the finding marks only the name. */
function withQuotes(finding: Finding): Finding {
  const { file, diagnostic } = finding;
  const start = diagnostic.start - 1;
  const end = diagnostic.end + 1;
  const isQuoted = /^(["']).*\1$/s.test(file.text.slice(Math.max(start, 0), end));
  return isQuoted ? { ...finding, diagnostic: { ...diagnostic, start, end } } : finding;
}

function readBaseline(path: string): unknown[] {
  const file = disk.read(path)?.file;
  if (!file) throw new BadInput(`${path} does not exist. Make it with --update-baseline.`);
  const errors: ParseError[] = [];
  const { version, findings } = fieldsOf(file.text, errors);
  if (typeof version === 'number' && version > VERSION) throw new BadInput(`${path} was written by a newer Modlang.`);
  const [error] = errors;
  if (error)
    throw new BadInput(`${path}:${lineNumberAt(file, error.offset)}: this is not valid JSON, perhaps after a merge.`);
  if (version !== VERSION || !Array.isArray(findings)) throw new BadInput(`${path} is not a baseline of Modlang.`);
  return findings;
}
