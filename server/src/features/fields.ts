import type { BoundNode } from '../schema/boundNode';
import { describeType } from '../schema/validation';
import { spanOf } from '../syntax/tree';
import { type Span, touches } from '../text/span';
import type { Mod } from '../workspace/mod';
import { boundNodeAt } from '../workspace/queries/assets';
import { code, type Hover, plain } from './markdown';
import { pictureMarkdown } from './picture';

const MAX_TEXT_LENGTH = 600;

/** What the schema says of the field at a cursor. */
export function fieldHoverAt(mod: Mod, path: string, offset: number): Hover | undefined {
  const bound = boundNodeAt(mod, path, offset);
  if (!bound || !hasHover(bound)) return undefined;
  const span = hoveredSpanOf(bound, offset);
  if (!span) return undefined;

  const paragraphs = [signatureOf(bound), plain(bound.schema.description ?? '', MAX_TEXT_LENGTH)];
  const { figure, text, picture } = bound.schema.rules?.explain?.(bound) ?? {};
  if (figure) paragraphs.push(['```text', ...figure, '```'].join('\n'));
  if (text) paragraphs.push(plain(text, MAX_TEXT_LENGTH));
  if (picture) paragraphs.push(pictureMarkdown(picture, mod.db) ?? '');
  return { ...span, markdown: paragraphs.filter(Boolean).join('\n\n') };
}

/** A model's field has a type to show even without a description. For the entries of a map, that would be noise. */
function hasHover({ schema, parent }: BoundNode): boolean {
  if (schema.description) return true;
  const fields = Object.values(parent?.schema.properties ?? {});
  return schema.type !== undefined && fields.includes(schema);
}

/** A field's name or its scalar value. The inside of an object or a list has no hover of its own. */
function hoveredSpanOf({ node, nameNode }: BoundNode, offset: number): Span | undefined {
  if (nameNode && touches(spanOf(nameNode), offset)) return spanOf(nameNode);
  return node.children ? undefined : spanOf(node);
}

function signatureOf({ nameNode, schema }: BoundNode): string {
  const facts: string[] = [];
  if (nameNode) facts.push(code(String(nameNode.value)));
  facts.push(schema.enum?.map(code).join(', ') ?? describeType(schema));
  if (schema.isFlags) facts.push('one or several');
  if (schema.default !== undefined) facts.push(`by default ${code(String(schema.default))}`);
  return facts.filter(Boolean).join(' · ');
}
