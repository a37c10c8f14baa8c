// The keys that Content Patcher reads for a pack's config menu. All are optional.
// Source: Content Patcher, GenericModConfigMenuIntegrationForContentPack.cs, AddField and AddSection.

import { offsetsInQuoted } from '../../../syntax/json/strings';
import { fieldOf, membersOf, type Node, spanOf, stringOf } from '../../../syntax/tree';
import { unique } from '../../../text/collections';
import { matchesIn } from '../../../text/matches';
import type { SourceFile } from '../../../text/sourceFile';
import { mapSpan, spanOfMatch } from '../../../text/span';
import { impliedReference, type Reference } from '../../../translation/reference';
import { isInteger } from './tokens/valueLists';
import { type Setting, settingOf } from './tokens/writtenValues';

/** An item of a list with commas, without the spaces around it. */
const LIST_ITEM = /[^,\s](?:[^,]*[^,\s])?/g;

export function configMenuReferences(file: SourceFile, root: Node | undefined): Reference[] {
  return membersOf(fieldOf(root, 'ConfigSchema')).flatMap(({ name, nameNode, value }) => {
    const references = labelReferences(file, nameNode, `config.${name}`);

    const section = fieldOf(value, 'Section');
    if (section) references.push(...labelReferences(file, section, sectionPrefixOf(section)));

    const allowedValues = fieldOf(value, 'AllowValues');
    if (!allowedValues || !showsValueTexts(settingOf(value))) return references;
    return [...references, ...valueReferences(file, allowedValues, name)];
  });
}

export const sectionPrefixOf = (section: Node | undefined): string =>
  `config.section.${stringOf(section)?.trim() ?? ''}`;

function labelReferences({ path }: SourceFile, node: Node, prefix: string): Reference[] {
  return [
    impliedReference(path, spanOf(node), [`${prefix}.name`]),
    impliedReference(path, spanOf(node), [`${prefix}.description`]),
  ];
}

/** A single checkbox and a slider have no text for each value. */
function showsValueTexts({ allowed, allowsBlank, allowsMultiple }: Setting): boolean {
  if (allowsBlank || allowsMultiple) return true;
  const values = unique(allowed.map((value) => value.toLowerCase()));
  const isCheckbox = values.length === 2 && values.includes('true') && values.includes('false');
  return !isCheckbox && !isUnbrokenRange(values);
}

/** Source: Content Patcher, ConfigField.cs, IsNumericRange. */
function isUnbrokenRange(values: readonly string[]): boolean {
  if (!values.every(isInteger)) return false;
  const numbers = values.map(Number).sort((a, b) => a - b);
  return (numbers.at(-1) ?? 0) - (numbers[0] ?? 0) === numbers.length - 1;
}

function valueReferences(file: SourceFile, allowedValues: Node, settingName: string): Reference[] {
  const matches = matchesIn(stringOf(allowedValues) ?? '', LIST_ITEM);
  return matches.map((match) => {
    const span = mapSpan(spanOfMatch(match), offsetsInQuoted(file.text, spanOf(allowedValues)));
    return impliedReference(file.path, span, [`config.${settingName}.values.${match[0]}`]);
  });
}
