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

/** One that a merge has damaged counts too, since updating it is the way to mend it. */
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

function identityOf({ file, diagnostic }: Finding, baseline: string): string {
  const folder = parentOf(normalizePath(resolve(baseline)));
  const marked = isHead(diagnostic) ? '' : excerpt(withPlainLineEnds(textOf(file.text, diagnostic)), 80);
  return JSON.stringify([
    posix.relative(`/${folder}`, `/${file.path}`),
    diagnostic.code,
    diagnostic.key ?? diagnostic.locale ?? '',
    marked,
  ]);
}

export function writeBaseline(path: string, findings: readonly Finding[]): void {
  const lines = findings.map((finding) => `    ${identityOf(finding, path)}`).sort(compareText);
  const text = `{\n  "version": ${VERSION},\n  "findings": [\n${lines.join(',\n')}\n  ]\n}\n`;
  refusingAsBadInput(() => writeOutputFile(path, text, BASELINE));
}

/** Each line of the baseline excuses one finding, so one more of the same kind is new. */
export function withoutKnown(findings: readonly Finding[], path: string): Finding[] {
  const allowances = new Map<string, number>();
  for (const known of readBaseline(path).map((it) => JSON.stringify(it)))
    allowances.set(known, (allowances.get(known) ?? 0) + 1);
  return findings.filter((finding) => {
    const identity = identityOf(finding, path);
    const left = allowances.get(identity) ?? 0;
    allowances.set(identity, left - 1);
    return left <= 0;
  });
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
