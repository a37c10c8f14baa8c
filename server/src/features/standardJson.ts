import { parseJson } from '../syntax/json/parser';
import { strictEdits } from '../syntax/json/strict';
import { membersOf, spanOf } from '../syntax/tree';
import type { TextEdit } from '../text/edit';
import type { Span } from '../text/span';

export interface StandardJson {
  /** They make standard JSON with comments of the text, and are in order. */
  readonly edits: readonly TextEdit[];
  /** The value of `$schema`. */
  readonly schema: (Span & { readonly address: string }) | undefined;
  /** Where a first member can be inserted, if the text is an object. */
  readonly firstMemberAt: number | undefined;
}

/** What a client needs to ask a service for standard JSON about a text in the games' dialect. */
export function standardJsonOf(text: string, cursor: number | undefined): StandardJson {
  const { root } = parseJson(text);
  const schema = membersOf(root).find(({ name }) => name === '$schema')?.value;
  return {
    edits: strictEdits(text, cursor),
    schema: schema?.type === 'string' ? { ...spanOf(schema), address: String(schema.value) } : undefined,
    firstMemberAt: root?.type === 'object' ? root.offset + 1 : undefined,
  };
}
