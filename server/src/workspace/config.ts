import { type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import type { DeclaredWrapper } from '../csharp/lookups/declaredWrappers';
import { fieldOf, itemsOf, type Member, membersOf, type Node, spanOf, stringOf } from '../syntax/tree';
import { type Code, CODES, type Diagnostic, diagnosticAt, isCode, SEVERITIES, type Severity } from '../text/diagnostic';
import { memoizeWeak } from '../text/memo';
import { nearest } from '../text/nearest';
import type { SourceFile } from '../text/sourceFile';
import type { Span } from '../text/span';
import { didYouMean, quoted } from '../text/wording';

export const CONFIG_NAME = 'modlang.json';

export interface Config {
  readonly nestedLang?: boolean;
  readonly requiredLocales?: readonly string[];
  readonly rules?: Readonly<Partial<Record<Code, Severity | 'off'>>>;
  /** Patterns as in .gitignore, from the folder of the file that has them. */
  readonly exclude?: readonly string[];
  readonly wrappers?: readonly DeclaredWrapper[];
  /** Keys that count as used, with `*` for any text. */
  readonly usedKeys?: readonly string[];
}

export interface ConfigFile {
  /** The settings that are valid. */
  readonly values: Config;
  readonly diagnostics: readonly Diagnostic[];
}

/** Merges settings that are listed from the outermost folder inwards. The inner ones win. */
export function mergeConfigs(configs: readonly Config[]): Config {
  let merged: Config = {};
  for (const inner of configs) merged = { ...merged, ...inner, rules: { ...merged.rules, ...inner.rules } };
  return merged;
}

type Report = (node: Node, message: string, severity?: Severity) => void;

type SettingReader = (value: Node, report: Report) => Config;

const SETTINGS = new Map<string, SettingReader>([
  ['$schema', () => ({})],
  ['nestedLang', readNestedLang],
  ['requiredLocales', (value, report) => ({ requiredLocales: readTexts(value, report) })],
  ['exclude', (value, report) => ({ exclude: readTexts(value, report).map(asIgnorePattern) })],
  ['usedKeys', (value, report) => ({ usedKeys: readTexts(value, report) })],
  ['rules', (value, report) => ({ rules: readRules(value, report) })],
  ['wrappers', (value, report) => ({ wrappers: readWrappers(value, report) })],
]);

export const readConfigFile = memoizeWeak(({ text, unreadable }: SourceFile): ConfigFile => {
  if (unreadable) return unreadableConfig({ start: 0, end: 0 }, unreadable);
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [error] = errors;
  if (error) return unreadableConfig({ start: error.offset, end: error.offset + error.length }, describeError(error));

  const diagnostics: Diagnostic[] = [];
  const report: Report = (node, message, severity = 'error') =>
    diagnostics.push(diagnosticAt(spanOf(node), severity, 'config', message));
  if (root && root.type !== 'object') report(root, 'The settings must be one object, in { }.');
  const settings = membersOf(root).map((member) => readSetting(member, report));
  return { values: mergeConfigs(settings), diagnostics };
});

function unreadableConfig(span: Span, cause: string): ConfigFile {
  const diagnostic = diagnosticAt(span, 'error', 'config', `Modlang cannot read these settings: ${cause}.`);
  return { values: {}, diagnostics: [diagnostic] };
}

/** Turns the parser's `CommaExpected` into `comma expected`. */
function describeError({ error }: ParseError): string {
  const name = printParseErrorCode(error);
  return name.replace(/\B[A-Z]/g, ' $&').toLowerCase();
}

function readSetting({ name, nameNode, value }: Member, report: Report): Config {
  const read = SETTINGS.get(name);
  if (!read) {
    const suggestion = didYouMean(nearest(name, SETTINGS.keys(), 3));
    report(nameNode, `There is no setting ${quoted(name)}.${suggestion}`, 'warning');
    return {};
  }
  return value ? read(value, report) : {};
}

function readNestedLang(node: Node, report: Report): Config {
  if (typeof node.value === 'boolean') return { nestedLang: node.value };
  report(node, 'This must be true or false.');
  return {};
}

/** People on Windows write paths with backslashes, and many start them with `./`. */
const asIgnorePattern = (pattern: string): string => pattern.replace(/\\(?![[\]])/g, '/').replace(/^\.\//, '/');

function readTexts(list: Node, report: Report): string[] {
  const values = itemsOf(list).map(({ value }): unknown => value);
  const texts = values.filter((value) => typeof value === 'string');
  if (list.type !== 'array' || texts.length < values.length)
    report(list, 'This must be a list of texts, as ["a", "b"].');
  return texts;
}

function readWrappers(list: Node, report: Report): DeclaredWrapper[] {
  const example = '{ "method": "Texts.Get", "key": "mymod:{0}" }';
  if (list.type !== 'array') report(list, `This must be a list, as [${example}].`);
  const wrappers: DeclaredWrapper[] = [];
  for (const item of itemsOf(list)) {
    const method = stringOf(fieldOf(item, 'method')) ?? '';
    const key = stringOf(fieldOf(item, 'key')) ?? '{0}';
    const optional = fieldOf(item, 'optional')?.value === true;
    const isValid = /^\w+(\.\w+)*$/.test(method) && /\{\d+\}/.test(key);
    if (isValid) wrappers.push({ method, key, optional });
    else report(item, `A wrapper needs the name of a method, and a key with an argument's number in it: ${example}.`);
  }
  return wrappers;
}

function readRules(object: Node, report: Report): Config['rules'] {
  if (object.type !== 'object') report(object, 'This must be an object, as { "markup": "off" }.');
  const rules: Partial<Record<Code, Severity | 'off'>> = {};
  for (const { name, nameNode, value } of membersOf(object)) {
    if (!isCode(name)) {
      const suggestion = didYouMean(nearest(name, CODES, 4));
      report(nameNode, `There is no diagnostic ${quoted(name)}.${suggestion}`, 'warning');
      continue;
    }
    const level = [...SEVERITIES, 'off' as const].find((known) => known === value?.value);
    if (level) rules[name] = level;
    else report(value ?? nameNode, 'This must be "error", "warning", "info", "hint" or "off".');
  }
  return rules;
}
