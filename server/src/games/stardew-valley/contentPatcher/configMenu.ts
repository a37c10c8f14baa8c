import { impliedReference, type Reference } from '../../../translation/reference';
import { offsetsInQuoted } from '../../../syntax/json/strings';
import { fieldOf, membersOf, type Node, spanOf, stringOf } from '../../../syntax/tree';
import type { SourceFile } from '../../../text/sourceFile';
import { mapSpan, type Span, spanOfMatch } from '../../../text/span';

/** The keys that Content Patcher reads for a pack's config menu. All are optional. */
export function configMenuReferences(file: SourceFile, root: Node | undefined): Reference[] {
  const implied = (span: Span, key: string): Reference => impliedReference(file.path, span, [key]);
  const titled = (node: Node, prefix: string): Reference[] =>
    ['name', 'description'].map((it) => implied(spanOf(node), `${prefix}.${it}`));

  return membersOf(fieldOf(root, 'ConfigSchema')).flatMap(({ name, nameNode, value }) => {
    const [section, allowed] = [fieldOf(value, 'Section'), fieldOf(value, 'AllowValues')];
    const values = [...(stringOf(allowed) ?? '').matchAll(/[^,\s](?:[^,]*[^,\s])?/g)];
    const isCheckbox =
      values
        .map(([it]) => it.toLowerCase())
        .sort()
        .join() === 'false,true';
    return [
      ...titled(nameNode, `config.${name}`),
      ...(section ? titled(section, `config.section.${stringOf(section)?.trim() ?? ''}`) : []),
      ...(allowed && !isCheckbox
        ? values.map((match) =>
            implied(
              mapSpan(spanOfMatch(match), offsetsInQuoted(file.text, spanOf(allowed))),
              `config.${name}.values.${match[0]}`,
            ),
          )
        : []),
    ];
  });
}
