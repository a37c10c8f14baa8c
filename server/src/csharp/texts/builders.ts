// A text in a `StringBuilder` is changed by calls on the builder, not on the text.

import type { Call, Creation, Expression, Variable } from '../../syntax/csharp/expression';
import { linksAfter } from '../../syntax/csharp/walk';

/** The calls of `Replace` that follow a call which puts a text into a builder. Any other call has none. */
export function replacementsInBuilder(call: Call | Creation): Call[] {
  const fillsBuilder = call.kind === 'new' ? call.name === 'StringBuilder' : /^Append(Line)?$/.test(call.name);
  if (!fillsBuilder) return [];
  const laterUses = builderOf(call)?.reads.filter(({ start }) => start >= call.end) ?? [];
  const links = [call, ...laterUses].flatMap(linksAfter);
  return links.filter((link): link is Call => link.kind === 'call' && link.name === 'Replace');
}

function builderOf(call: Call | Creation): Variable | undefined {
  let builder: Expression = call;
  while (builder.kind === 'call' && builder.receiver) builder = builder.receiver;
  if (call.parent?.kind === 'assignment' && builder.kind === 'new') builder = call.parent.target;
  return builder.kind === 'name' ? builder.variable : undefined;
}
