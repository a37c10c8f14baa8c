// Finds the expressions from which a literal is followed, given its location.

import { bodyOf, looseBodyIn } from '../../syntax/csharp/body';
import type { Expression } from '../../syntax/csharp/expression';
import { outlineOf } from '../../syntax/csharp/outline/outline';
import type { SyntaxNode } from '../../syntax/csharp/statement';
import { childrenOf } from '../../syntax/csharp/walk';
import type { Location } from '../../text/span';
import type { Program } from '../program/program';
import { type Located, within } from '../values/frame';

/** The literal itself, or the reads of the parameter whose default it is. One in an attribute goes nowhere else. */
export function startsOf({ path, start }: Location, program: Program): Located[] {
  const file = program.files.find((candidate) => candidate.path === path);
  if (!file) return [];
  const outline = outlineOf(file);
  const { type, member } = outline.declarationsAt(start);
  const frame = { program, file, type, member };

  let root: SyntaxNode | undefined;
  if (member) {
    const body = bodyOf({ file, member });
    const position = member.parameters.findIndex(({ defaultValue }) => textAt(defaultValue, start));
    const parameter = body.parameters[position];
    if (parameter) return within(frame, parameter.reads);
    root = body.root;
  } else {
    const looseCode = outline.looseCodeAt(start);
    if (looseCode) root = looseBodyIn(outline, looseCode).root;
  }
  const expression = textAt(root, start);
  if (!expression) return [];
  return [{ expression, frame }];
}

function textAt(root: SyntaxNode | undefined, offset: number): Expression | undefined {
  if (!root) return undefined;
  const pending = [root];
  for (const node of pending) {
    if (node.kind === 'text' && node.start === offset) return node;
    // Only a call can be skipped by its span: it encloses its arguments, but a statement may not enclose its parts.
    const isElsewhere = node.kind === 'call' && (offset < node.start || offset > node.end);
    if (isElsewhere) continue;
    for (const child of childrenOf(node)) pending.push(child);
  }
  return undefined;
}
