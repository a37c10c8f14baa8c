// The `FromArea` or `ToArea` of a patch. Source: Content Patcher, TokenRectangle.cs, TryGetRectangle.

import { fieldOf, type Node } from '../../../syntax/tree';

/** A number is `undefined` where a token gives it, or where it is not valid. */
export interface Area {
  readonly x: number | undefined;
  readonly y: number | undefined;
  readonly width: number | undefined;
  readonly height: number | undefined;
}

export function areaIn(node: Node | undefined): Area | undefined {
  if (!node || node.type === 'null') return undefined;
  function numberIn(name: string): number | undefined {
    const written = String(fieldOf(node, name)?.value);
    return /^\s*\+?\d+\s*$/.test(written) ? Number(written) : undefined;
  }
  return { x: numberIn('X'), y: numberIn('Y'), width: numberIn('Width'), height: numberIn('Height') };
}
