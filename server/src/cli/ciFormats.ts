import { version } from '../../../package.json';
import { unique } from '../text/collections';
import type { Code, Severity } from '../text/diagnostic';
import { positionAt } from '../text/lines';
import type { Finding } from './report';
import { RULE_DESCRIPTIONS } from './ruleDescriptions';
import { printable, shownPath } from './terminal';

/** A finding as `--format json` has it. */
export interface PlainFinding {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly severity: Severity;
  readonly code: Code;
  readonly message: string;
  readonly key: string | undefined;
  readonly locale: string | undefined;
}

export function toPlain({ file, diagnostic }: Finding): PlainFinding {
  const { severity, code, message, key, locale } = diagnostic;
  const from = positionAt(file, diagnostic.start);
  const to = positionAt(file, diagnostic.end);
  return {
    file: shownPath(file.path),
    line: from.line + 1,
    column: from.character + 1,
    endLine: to.line + 1,
    endColumn: to.character + 1,
    severity,
    code,
    message,
    key,
    locale,
  };
}

/** A finding as a workflow command of GitHub Actions. */
export function toAnnotation(finding: PlainFinding): string {
  const { file, line, column, endLine, endColumn, severity, code, message } = finding;
  const level = severity === 'error' || severity === 'warning' ? severity : 'notice';
  const properties = [`file=${percentEncode(file, /[%:,]/g)}`, `line=${line}`, `endLine=${endLine}`];
  if (line === endLine) properties.push(`col=${column}`, `endColumn=${endColumn}`);
  properties.push(`title=${code}`);
  return `::${level} ${properties.join(',')}::${percentEncode(message, /%/g)}`;
}

function percentEncode(text: string, marks: RegExp): string {
  return printable(text).replace(marks, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}

export function toSarif(findings: readonly PlainFinding[]): object {
  const results = findings.map(({ file, line, column, endLine, endColumn, severity, code, message }) => ({
    ruleId: code,
    level: severity === 'error' || severity === 'warning' ? severity : 'note',
    // In SARIF, `[a](b)` is a link and `{0}` a placeholder.
    message: { text: message.replace(/[[\]]/g, '\\$&').replace(/[{}]/g, '$&$&') },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: file.split('/').map(encodeURIComponent).join('/') },
          region: { startLine: line, startColumn: column, endLine, endColumn },
        },
      },
    ],
  }));
  const rules = unique(findings.map(({ code }) => code)).map(toSarifRule);
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver: { name: 'Modlang', version, rules } }, columnKind: 'utf16CodeUnits', results }],
  };
}

/** GitHub requires all three texts ("SARIF support for code scanning"). */
function toSarifRule(code: Code): object {
  const { title, effect, remedy } = RULE_DESCRIPTIONS[code];
  return {
    id: code,
    shortDescription: { text: title },
    fullDescription: { text: effect },
    help: { text: `${effect} ${remedy}` },
  };
}
