// Hovers, links and animations in the files that have a schema.

import type { Animation } from '../schema/schema';
import { describeType } from '../schema/validation';
import { spanOf } from '../syntax/tree';
import { type Span, touches } from '../text/span';
import type { Mod } from '../workspace/mod';
import { valueAt, valuesIn } from '../workspace/queries/assets';
import { code, plain } from './markdown';

const MAX_TEXT_LENGTH = 600;

export function assetHoverAt(mod: Mod, path: string, offset: number): (Span & { markdown: string }) | undefined {
  const value = valueAt(mod, path, offset);
  if (!value?.schema.description) return undefined;
  const { node, nameNode, schema } = value;
  const span = [nameNode, node.children ? undefined : node]
    .flatMap((it) => (it ? spanOf(it) : []))
    .find((it) => touches(it, offset));
  const { figure, text = '' } = schema.rules?.explain?.(value) ?? {};
  const facts = [
    nameNode ? code(String(nameNode.value)) : '',
    schema.enum?.map(code).join(', ') ?? describeType(schema),
    schema.default === undefined ? '' : `by default ${code(String(schema.default))}`,
  ];
  const paragraphs = [
    facts.filter(Boolean).join(' · '),
    plain(schema.description ?? '', MAX_TEXT_LENGTH),
    figure ? ['```text', ...figure, '```'].join('\n') : '',
    plain(text, MAX_TEXT_LENGTH),
  ];
  return span && { ...span, markdown: paragraphs.filter(Boolean).join('\n\n') };
}

export const linksIn = (mod: Mod, path: string): (Span & { target: string })[] =>
  valuesIn(mod, path).flatMap((value) => {
    const target = value.schema.rules?.link?.(value);
    return target === undefined ? [] : { ...value.spanOfPart({ start: 0, end: value.text.length }), target };
  });

export const animationsIn = (mod: Mod, path: string): (Span & { animation: Animation })[] =>
  valuesIn(mod, path).flatMap((value) => {
    const animation = value.schema.rules?.animation?.(value);
    return animation ? { ...spanOf(value.node), animation } : [];
  });
