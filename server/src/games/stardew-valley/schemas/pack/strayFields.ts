// Newtonsoft.Json drops a field that its class lacks, and Content Patcher logs nothing about it.

import type { BoundNode } from '../../../../schema/boundNode';
import type { Verdict } from '../../../../schema/schema';
import { type Member, spanOf } from '../../../../syntax/tree';
import { type Diagnostic, diagnosticAt } from '../../../../text/diagnostic';
import { nearest } from '../../../../text/nearest';
import { quoted } from '../../../../text/wording';

/** What to say about a field that its object does not have, `'quiet'` for nothing, or `undefined` for the usual. */
export type StrayRule = (member: Member, object: BoundNode) => Verdict | 'quiet' | undefined;

/** `$schema`, and the names under which authors leave notes. */
const NOTE = /^[^\p{L}\d{]|^$|comment|note|^(description|name|author|credits?)$/iu;

/** Without these, all still works. */
const COSMETIC = ['LogName', 'Description', 'Section'];

/** A rule or a patch that stands in the wrong object, often through a misplaced bracket. */
const MISPLACED = /^(When|Conditions?|Changes)$/i;

export function* strayFields(object: BoundNode, explain?: StrayRule): Generator<Diagnostic> {
  for (const member of object.unknownProperties) {
    const verdict = explain?.(member, object);
    if (verdict === 'quiet') continue;
    const diagnostic = verdict
      ? diagnosticAt(spanOf(member.nameNode), verdict[0], 'patch', verdict[1])
      : unknownField(member, object);
    if (diagnostic) yield diagnostic;
  }
}

function unknownField(member: Member, object: BoundNode): Diagnostic | undefined {
  const { name, nameNode, value } = member;
  const meant = fieldMeantBy(member, object);
  if (meant === undefined && (NOTE.test(name) || value?.children?.length === 0)) return undefined;
  const matters = meant === undefined ? MISPLACED.test(name) : !COSMETIC.includes(meant);
  const message = `Content Patcher has no field ${quoted(name)} here, so this has no effect.`;
  return object.suggest(diagnosticAt(spanOf(nameNode), matters ? 'warning' : 'info', 'patch', message), meant);
}

/** What authors write for a field, in lower case, where it is too far from it to count as a typo. */
const OTHER_NAMES = new Map([
  ['condition', 'When'],
  ['conditions', 'When'],
  ['log', 'LogName'],
  ['entry', 'Entries'],
  ['file', 'FromFile'],
  ['allowedvalues', 'AllowValues'],
  ['defaultvalue', 'Default'],
  ['patches', 'Changes'],
  ['warps', 'AddWarps'],
]);

/** The absent field that a stray one was probably meant to be. */
export function fieldMeantBy({ name, value }: Member, { schema, children }: BoundNode): string | undefined {
  const absent = Object.keys(schema.properties ?? {}).filter((field) => !children.has(field));
  const other = OTHER_NAMES.get(name.toLowerCase());
  // A condition in one text is a game state query, which "When" does not take.
  const fits = other !== 'When' || value?.type === 'object';
  if (other !== undefined && fits && absent.includes(other)) return other;
  const swapped = absent.find((field) => sortedLetters(field) === sortedLetters(name));
  return swapped ?? nearest(name, absent, name.length > 7 ? 2 : Number(name.length > 3));
}

const sortedLetters = (name: string): string => name.toLowerCase().split('').sort().join('');
