// The keys that Content Patcher reads for a pack's config menu. All are optional.
// Source: Content Patcher, GenericModConfigMenuIntegrationForContentPack.cs, AddField and AddSection.

import { offsetsInQuoted } from '../../../syntax/json/strings';
import { fieldOf, membersOf, type Node, spanOf, stringOf } from '../../../syntax/tree';
import { matchesIn } from '../../../text/matches';
import type { SourceFile } from '../../../text/sourceFile';
import { mapSpan, spanOfMatch } from '../../../text/span';
import { impliedReference, type Reference } from '../../../translation/reference';

/** An item of a list with commas, without the spaces around it. */
const LIST_ITEM = /[^,\s](?:[^,]*[^,\s])?/g;

export function configMenuReferences(file: SourceFile, root: Node | undefined): Reference[] {
  return membersOf(fieldOf(root, 'ConfigSchema')).flatMap(({ name, nameNode, value }) => {
    const references = labelReferences(file, nameNode, `config.${name}`);

    const section = fieldOf(value, 'Section');
    if (section) references.push(...labelReferences(file, section, sectionPrefixOf(section)));

    const allowedValues = fieldOf(value, 'AllowValues');
    if (!allowedValues) return references;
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

function valueReferences(file: SourceFile, allowedValues: Node, settingName: string): Reference[] {
  const matches = matchesIn(stringOf(allowedValues) ?? '', LIST_ITEM);
  const values = matches.map((match) => match[0].toLowerCase());
  const isCheckbox = values.length === 2 && values.includes('true') && values.includes('false');
  if (isCheckbox) return [];

  return matches.map((match) => {
    const span = mapSpan(spanOfMatch(match), offsetsInQuoted(file.text, spanOf(allowedValues)));
    return impliedReference(file.path, span, [`config.${settingName}.values.${match[0]}`]);
  });
}
