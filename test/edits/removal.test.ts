import { expect, test } from 'vitest';
import { Document } from '../../server/src/edits/document';
import { cutMember, removeMember, withEmptiedObjects } from '../../server/src/edits/removal';
import { membersOf } from '../../server/src/syntax/tree';
import { applyEdits } from '../../server/src/text/edit';
import { Project } from '../support/fixture';
import { EN, VINTAGE_STORY } from '../support/mods';

function documentOf(content) {
  const project = new Project(VINTAGE_STORY).save(EN, content);
  return new Document(project.mod.game, project.workspace.read(project.path(EN)));
}

/** The member "x", at any depth. */
function findX(object) {
  const members = membersOf(object);
  const own = members.find(({ nameNode }) => nameNode.value === 'x');
  return own ?? members.map(({ value }) => value.children && findX(value)).find(Boolean);
}

test.each([
  ['a comment inside it', '{\n  "x": /* why */ "1",\n  "b": "2"\n}', '{\n  /* why */\n  \n  "b": "2"\n}'],
  ['a comment, once', '{ "a": "1", /* a */ "x": /* x */ "2" }', '{ "a": "1" /* a */ /* x */\n }'],
  ['its neighbours', '{\n  "a": { "x": "1", "y": "2" }\n}', '{\n  "a": {  "y": "2" }\n}'],
  ['an object with a comment', '{\n  "a": {\n    // why\n    "x": "1"\n  }\n}', '{\n  "a": {\n    // why\n  }\n}'],
  ['no emptied object', '{\n  "a": { "b": { "x": "1" } },\n  "c": "2"\n}', '{\n  "c": "2"\n}'],
])('removing a member leaves %s', (_, before, after) => {
  const document = documentOf(before);
  const edits = removeMember(document, withEmptiedObjects(document, findX(document.root)));
  const withoutLayout = (text) => text.replace(/\s+/g, ' ');
  expect(withoutLayout(applyEdits(before, edits))).toBe(withoutLayout(after));
});

test('a member that is cut takes its comments along, and no others', () => {
  const before = '{\n  // above\n  "x": /* inside */ "1", // beside\n  // next\n  "b": "2"\n}';
  const document = documentOf(before);
  const { moved, edits } = cutMember(document, findX(document.root), 'x');
  expect([moved.above, moved.rest(''), moved.trailing]).toEqual([['// above'], ': /* inside */ "1"', ' // beside']);
  expect(applyEdits(before, edits)).toBe('{\n  // next\n  "b": "2"\n}');
});

test.each([
  [Buffer.from('{ "a": "Größe" }', 'latin1'), 'is not valid UTF-8'],
  ['["a"]', 'must be one object'],
  ['{ "a": "1" "b": "2" }', 'line 1'],
])('a file that an edit could damage is refused (%#)', (content, reason) => {
  expect(() => documentOf(content)).toThrow(reason);
});

test.each([
  ['a blank line', '{\n  // heading\n\n  "x": "1"\n}', '// heading'],
  ['another member', '{\n  // of a\n  "a": "1",\n  "x": "2"\n}', '// of a'],
  ['its comma', '{ "x": "1", /* of b */ "b": "2" }', '/* of b */'],
])('a comment stays behind if %s parts it from the member that is cut', (_, before, comment) => {
  const document = documentOf(before);
  expect(applyEdits(before, cutMember(document, findX(document.root), 'x').edits)).toContain(comment);
});
