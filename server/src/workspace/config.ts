import { type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import type { DeclaredWrapper } from '../csharp/lookups/declaredWrappers';
import { fieldOf, itemsOf, membersOf, type Node, spanOf, stringOf } from '../syntax/tree';
import { type Code, CODES, type Diagnostic, diagnosticAt, isCode, SEVERITIES, type Severity } from '../text/diagnostic';
import { memoizeWeak } from '../text/memo';
import { nearest } from '../text/nearest';
import type { SourceFile } from '../text/sourceFile';
import { didYouMean, quoted } from '../text/wording';

export const CONFIG_NAME = 'modlang.json';

export interface Config {
  readonly nestedLang?: boolean;
  readonly requiredLocales?: readonly string[];
  readonly rules?: Readonly<Partial<Record<Code, Severity | 'off'>>>;
  /** Patterns as in .gitignore, from the folder of the file that has them. */
  readonly exclude?: readonly string[];
  readonly wrappers?: readonly DeclaredWrapper[];
  /** With `*` for any text. */
  readonly usedKeys?: readonly string[];
}

export interface ConfigFile {
  /** The settings that are valid. */
  readonly values: Config;
  readonly diagnostics: readonly Diagnostic[];
}

/** `configs` go from the outermost folder inwards. */
export const mergeConfigs = (configs: readonly Config[]): Config =>
  configs.reduce((outer, inner) => ({ ...outer, ...inner, rules: { ...outer.rules, ...inner.rules } }), {});

type Report = (node: Node, message: string, severity?: Severity) => void;

const SETTINGS = new Map<string, (value: Node, report: Report) => Config>(
  Object.entries({
    $schema: () => ({}),
    nestedLang: (value: Node, report: Report) => {
      if (typeof value.value === 'boolean') return { nestedLang: value.value };
      report(value, 'This must be true or false.');
      return {};
    },
    requiredLocales: (value: Node, report: Report) => ({ requiredLocales: readTexts(value, report) }),
    exclude: (value: Node, report: Report) => ({ exclude: readTexts(value, report).map(asIgnorePattern) }),
    usedKeys: (value: Node, report: Report) => ({ usedKeys: readTexts(value, report) }),
    rules: (value: Node, report: Report) => ({ rules: readRules(value, report) }),
    wrappers: (value: Node, report: Report) => ({ wrappers: readWrappers(value, report) }),
  }),
);

export const readConfigFile = memoizeWeak(({ text, unreadable }: SourceFile): ConfigFile => {
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [error] = errors;
  if (error ?? unreadable) {
    const cause =
      unreadable ??
      (error &&
        printParseErrorCode(error.error)
          .replace(/\B[A-Z]/g, ' $&')
          .toLowerCase());
    const span = { start: error?.offset ?? 0, end: (error?.offset ?? 0) + (error?.length ?? 0) };
    return {
      values: {},
      diagnostics: [diagnosticAt(span, 'error', 'config', `Modlang cannot read these settings: ${cause ?? ''}.`)],
    };
  }

  const diagnostics: Diagnostic[] = [];
  const report: Report = (node, message, severity = 'error') =>
    diagnostics.push(diagnosticAt(spanOf(node), severity, 'config', message));
  if (root && root.type !== 'object') report(root, 'The settings must be one object, in { }.');
  const settings = membersOf(root).map(({ name, nameNode, value }) => {
    const read = SETTINGS.get(name);
    if (!read)
      report(
        nameNode,
        `There is no setting ${quoted(name)}.${didYouMean(nearest(name, SETTINGS.keys(), 3))}`,
        'warning',
      );
    return read && value ? read(value, report) : {};
  });
  return { values: mergeConfigs(settings), diagnostics };
});

/** People on Windows write paths with backslashes, and many start them with `./`. */
const asIgnorePattern = (pattern: string): string => pattern.replace(/\\(?![[\]])/g, '/').replace(/^\.\//, '/');

function readTexts(list: Node, report: Report): string[] {
  const texts = itemsOf(list).flatMap(({ value }) => (typeof value === 'string' ? value : []));
  if (list.type !== 'array' || texts.length < itemsOf(list).length)
    report(list, 'This must be a list of texts, as ["a", "b"].');
  return texts;
}

function readWrappers(list: Node, report: Report): DeclaredWrapper[] {
  const example = '{ "method": "Texts.Get", "key": "mymod:{0}" }';
  if (list.type !== 'array') report(list, `This must be a list, as [${example}].`);
  return itemsOf(list).flatMap((item) => {
    const [method = '', key = '{0}'] = [stringOf(fieldOf(item, 'method')), stringOf(fieldOf(item, 'key'))];
    if (/^\w+(\.\w+)*$/.test(method) && /\{\d+\}/.test(key))
      return { method, key, optional: fieldOf(item, 'optional')?.value === true };
    report(item, `A wrapper needs the name of a method, and a key with an argument's number in it: ${example}.`);
    return [];
  });
}

function readRules(object: Node, report: Report): Config['rules'] {
  if (object.type !== 'object') report(object, 'This must be an object, as { "markup": "off" }.');
  const rules: Partial<Record<Code, Severity | 'off'>> = {};
  for (const { name, nameNode, value } of membersOf(object)) {
    const level = [...SEVERITIES, 'off' as const].find((known) => known === value?.value);
    if (!isCode(name))
      report(nameNode, `There is no diagnostic ${quoted(name)}.${didYouMean(nearest(name, CODES, 4))}`, 'warning');
    else if (level) rules[name] = level;
    else report(value ?? nameNode, 'This must be "error", "warning", "info", "hint" or "off".');
  }
  return rules;
}
