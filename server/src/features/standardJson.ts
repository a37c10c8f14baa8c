import { parseJson } from '../syntax/json/parser';
import { strictEdits } from '../syntax/json/strict';
import { membersOf, type Node, spanOf } from '../syntax/tree';
import type { TextEdit } from '../text/edit';
import type { Span } from '../text/span';

export interface StandardJson {
  /** The edits, in order, that turn the text into standard JSON with comments. */
  readonly edits: readonly TextEdit[];
  /** The value of `$schema`. */
  readonly schema: (Span & { readonly address: string }) | undefined;
  /** Where a first member can be inserted, if the text is an object. */
  readonly firstMemberAt: number | undefined;
}

/** What a client needs to ask a service for standard JSON about a text in the games' dialect. */
export function standardJsonOf(text: string, cursor: number | undefined): StandardJson {
  const { root } = parseJson(text);
  return {
    edits: strictEdits(text, cursor),
    schema: schemaOf(root),
    firstMemberAt: root?.type === 'object' ? root.offset + 1 : undefined,
  };
}

function schemaOf(root: Node | undefined): StandardJson['schema'] {
  const value = membersOf(root).find(({ name }) => name === '$schema')?.value;
  if (value?.type !== 'string') return undefined;
  return { ...spanOf(value), address: String(value.value) };
}
