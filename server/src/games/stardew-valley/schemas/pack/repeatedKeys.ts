// Of two members with one name only the last counts, and nothing is logged.
// Source: Content Patcher, PatchConfig.cs and InvariantDictionary.cs.

import type { BoundNode } from '../../../../schema/boundNode';
import { type Member, membersOf, type Node, spanOf } from '../../../../syntax/tree';
import { type Diagnostic, diagnosticAt } from '../../../../text/diagnostic';
import { lineNumberAt } from '../../../../text/lines';
import type { SourceFile } from '../../../../text/sourceFile';
import { textOf } from '../../../../text/span';
import { quoted } from '../../../../text/wording';

/** A patch fills these in place, so a second one adds to the first. */
const MERGED_IN_PATCH = new Set(
  'when localtokens textoperations entries fields moveentries targetfield mapproperties addwarps addnpcwarps maptiles'.split(
    ' ',
  ),
);

export function repeatedFields({ node, schema, origin, unknownProperties }: BoundNode): Diagnostic[] {
  const isPatch = schema.properties?.Action !== undefined;
  const stray = new Set(unknownProperties.map((member) => member.node));
  const known = membersOf(node).filter((member) => !stray.has(member.node));
  return repeatedKeys(
    isPatch ? known.filter(({ name }) => !MERGED_IN_PATCH.has(name.toLowerCase())) : known,
    origin.file,
  );
}

/** Marks each member that a later one overrides. */
export function repeatedKeys(members: readonly Member[], file: SourceFile, { ignoreCase = true } = {}): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const lastByKey = new Map<string, Member>();
  for (const member of members.toReversed()) {
    const key = ignoreCase ? member.name.toLowerCase() : member.name;
    const last = lastByKey.get(key);
    if (last) diagnostics.push(overridden(member, last, file));
    else lastByKey.set(key, member);
  }
  return diagnostics;
}

function overridden(lost: Member, last: Member, file: SourceFile): Diagnostic {
  const line = lineNumberAt(file, last.node.offset);
  const isSameName = lost.name === last.name;
  const again = isSameName
    ? `on line ${line}`
    : `as ${quoted(last.name)} on line ${line}, and letter case does not count`;
  const isHarmless =
    isSameName && (lost.value?.type === 'null' || spelling(lost.value, file) === spelling(last.value, file));
  const outcome = isHarmless ? 'This one is not needed.' : 'Only the last value counts, so this one is lost.';
  const message = `${quoted(lost.name)} is set again ${again}. ${outcome}`;
  return {
    ...diagnosticAt(spanOf(lost.nameNode), isHarmless ? 'hint' : 'warning', 'patch', message),
    related: { path: file.path, ...spanOf(last.nameNode), message: 'The one that counts' },
  };
}

/** The layout of an object or a list does not count. */
function spelling(value: Node | undefined, file: SourceFile): string {
  if (!value) return '';
  if (!value.children) return value.type === 'string' ? JSON.stringify(value.value) : textOf(file.text, spanOf(value));
  return `${value.type}(${value.children.map((child) => spelling(child, file)).join()})`;
}
