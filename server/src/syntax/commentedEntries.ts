import { countBefore } from '../text/collections';
import type { Span } from '../text/span';
import type { FileFormat } from './fileFormat';
import { adopt, endOf, namesAbove, type Node, type Tree } from './tree';

/**
 * A tree in which entries that are commented out are members without a value, and no longer comments. `isEntry` is
 * asked with the names that lead to each candidate, since an ordinary comment can look just the same.
 */
export function parseWithCommentedEntries(
  fileFormat: FileFormat,
  text: string,
  isEntry: (names: string[]) => boolean,
): Tree {
  const tree = fileFormat.parse(text);
  const comments: Span[] = [];
  for (const comment of tree.comments) {
    const name = fileFormat.commentedName?.(text, comment);
    const object = name && objectAround(tree.root, comment);
    if (!name || !object?.children || !isEntry([...namesAbove(object), String(name.value)])) {
      comments.push(comment);
      continue;
    }
    const member: Node = {
      type: 'property',
      offset: comment.start,
      length: comment.end - comment.start,
      children: [],
      parent: object,
    };
    adopt(member, name);
    const position = countBefore(object.children, ({ offset }) => offset < comment.start);
    object.children.splice(position, 0, member);
  }
  return { ...tree, comments };
}

/** The object among whose members a comment stands, unless it stands inside one of them. */
function objectAround(node: Node | undefined, comment: Span): Node | undefined {
  if (node?.type !== 'object' || comment.start < node.offset || comment.end > endOf(node)) return undefined;
  const members = node.children ?? [];
  const member = members[countBefore(members, ({ offset }) => offset < comment.start) - 1];
  const isInsideMember = member && endOf(member) > comment.start;
  if (isInsideMember) return objectAround(member.children?.[1], comment);
  return node;
}
