// The kinds of field that content.json has in many places. Nearly all are texts to Content Patcher, which parses them
// itself, so a number or true in their place is fine. Source: Content Patcher, PatchConfig.cs.

import type { BoundNode } from '../../../../schema/boundNode';
import { map, model, type Schema, text } from '../../../../schema/schema';
import { isSameName, membersOf, type Node, spanOf } from '../../../../syntax/tree';
import type { Diagnostic } from '../../../../text/diagnostic';
import { nearest } from '../../../../text/nearest';
import { textOf } from '../../../../text/span';
import { quoted } from '../../../../text/wording';
import { repeatedFields, repeatedKeys } from './repeatedKeys';
import { fieldMeantBy, type StrayRule, strayFields } from './strayFields';

export const PATCH_IGNORED = 'Content Patcher ignores this patch.';

export const INTEGER = /^\s*[+-]?\d+\s*$/;

export type Check = (value: BoundNode) => Iterable<Diagnostic>;

/** An object with these fields. `explainStray` knows why a field that it lacks may stand there. */
export function record(properties: Record<string, Schema>, check?: Check, explainStray?: StrayRule): Schema {
  const checkAll: Check = (object) => [
    ...strayFields(object, explainStray),
    ...repeatedFields(object),
    ...(check?.(object) ?? []),
  ];
  return model(properties, { additionalProperties: true, rules: { check: checkAll } });
}

/** A map whose keys ignore letter case. */
export function dictionary(description: string, values: Schema, check?: Check): Schema {
  const checkAll: Check = ({ node, origin }) => repeatedKeys(membersOf(node), origin.file);
  return map(description, values, { rules: { check: (object) => [...checkAll(object), ...(check?.(object) ?? [])] } });
}

/** A scalar as Content Patcher gets it. A number keeps its spelling, so 1.0 is not 1. */
export function rawText(value: BoundNode | undefined): string {
  if (!value || value.node.children || value.node.type === 'null') return '';
  return value.node.type === 'number' ? textOf(value.origin.file.text, spanOf(value.node)) : String(value.node.value);
}

export const hasTokens = (value: BoundNode | undefined): boolean => rawText(value).includes('{{');

export function hasContent(node: Node | undefined): boolean {
  if (!node || node.type === 'null') return false;
  return node.children ? node.children.length > 0 : String(node.value).trim() !== '';
}

/** Whether a field is absent or empty. One that is only misspelt has a diagnostic already. */
export function lacks(object: BoundNode, field: string): boolean {
  const written = membersOf(object.node).filter(({ name }) => isSameName(name, field));
  if (written.length > 0) return !written.some(({ value }) => hasContent(value));
  return !object.unknownProperties.some((member) => fieldMeantBy(member, object) === field);
}

/** Names with what each means. */
export type Keywords = Readonly<Record<string, string>>;

/** The keyword as it is properly spelt. Content Patcher ignores letter case and blanks around it. */
export function keywordOf<Name extends string>(
  written: string,
  keywords: Readonly<Record<Name, unknown>>,
): Name | undefined {
  const wanted = written.trim().toLowerCase();
  return (Object.keys(keywords) as Name[]).find((name) => name.toLowerCase() === wanted);
}

export const choicesOf = (keywords: Keywords): { label: string; detail: string }[] =>
  Object.entries(keywords).map(([label, detail]) => ({ label, detail }));

export const oneOf = (names: readonly string[]): string =>
  names.length > 1 ? `${names.slice(0, -1).join(', ')} or ${names.at(-1)}` : names.join('');

/** A field that holds one of some keywords and takes no tokens. C# also takes a keyword's number. */
export function keyword(description: string, keywords: Keywords, usual?: string): Schema {
  const names = Object.keys(keywords);
  function check(value: BoundNode): Diagnostic[] {
    const written = rawText(value);
    if (written.trim() === '' || INTEGER.test(written) || keywordOf(written, keywords)) return [];
    const problem = `${value.title} must be ${oneOf(names)}${hasTokens(value) ? ', and takes no tokens' : ''}.`;
    return [value.suggest(value.diagnostic('warning', `${problem} ${PATCH_IGNORED}`), nearest(written, names, 2))];
  }
  function explain(value: BoundNode): { text: string } {
    const name = keywordOf(rawText(value), keywords);
    return { text: name ? `${name}: ${keywords[name]}` : `One of ${oneOf(names)}.` };
  }
  const complete = (): { start: number; choices: ReturnType<typeof choicesOf> } => ({
    start: 0,
    choices: choicesOf(keywords),
  });
  return text(description, { default: usual, examples: names, rules: { check, explain, complete } });
}

/** A warning about a field that an object needs. `consequence` is a sentence. */
export function missing(object: BoundNode, what: string, field: string, consequence: string): Diagnostic[] {
  if (!lacks(object, field)) return [];
  const place = object.children.get(field) ?? object;
  return [place.diagnostic('warning', `${what} needs ${quoted(field)}. ${consequence}`)];
}
