// Source: Content Patcher, PatchLoader.cs, TryParseTextOperations, and TryApplyTextOperation in EditDataPatch.cs and
// EditMapPatch.cs.

import type { BoundNode } from '../../../../schema/boundNode';
import { list, type Schema, text } from '../../../../schema/schema';
import type { Diagnostic } from '../../../../text/diagnostic';
import { nearest } from '../../../../text/nearest';
import { hasTokens, keyword, keywordOf, missing, oneOf, PATCH_IGNORED, rawText, record } from './fields';

const OPERATIONS = {
  Append: 'Adds Value at the end. Delimiter goes between, unless the text is empty.',
  Prepend: 'Adds Value at the start. Delimiter goes between, unless the text is empty.',
  RemoveDelimited: 'Splits the text at Delimiter, and drops the parts that equal Search.',
  ReplaceDelimited: 'Splits the text at Delimiter, and puts Value for the parts that equal Search.',
};

const REPLACE_MODES = { First: 'Only the first match.', Last: 'Only the last match.', All: 'Every match.' };

/** The first step of a target, with what the other steps are. */
type Roots = Readonly<Record<string, readonly string[]>>;

const SKIPPED = 'Content Patcher skips this operation.';

function textOperations(description: string, roots: Roots): Schema {
  const forms = oneOf(Object.entries(roots).map(([root, steps]) => `["${root}", ${steps.join(', ')}]`));
  const step = text('One step of the way to the text.', {
    rules: {
      complete: (value) => {
        const isFirst = value.parent?.children.get('0') === value;
        return { start: 0, choices: isFirst ? Object.keys(roots).map((label) => ({ label })) : [] };
      },
    },
  });

  function checkTarget(target: BoundNode): Diagnostic[] {
    const [first] = target.children.values();
    if (!first) return [];
    const wrongForm = `This "Target" must be ${forms}.`;
    if (target.children.size === 1) return [target.diagnostic('warning', `${wrongForm} ${PATCH_IGNORED}`)];
    if (hasTokens(first)) return [];
    const root = keywordOf(rawText(first), roots);
    if (root === undefined) {
      const diagnostic = first.diagnostic('warning', `${wrongForm} ${SKIPPED}`);
      return [first.suggest(diagnostic, nearest(rawText(first), Object.keys(roots), 3))];
    }
    const fits = target.children.size - 1 === roots[root]?.length;
    return fits ? [] : [target.diagnostic('warning', `${wrongForm} ${SKIPPED}`)];
  }

  const operation = record(
    {
      Operation: keyword('What to do with the text.', OPERATIONS),
      Target: list(`The text to change: ${forms}.`, step, { rules: { check: checkTarget } }),
      Value: text('The text to add, or to put in place of a match.'),
      Delimiter: text('What stands between the parts of the text, such as a space.'),
      Search: text('The part to remove or replace. It must be a whole part, in the same letter case.'),
      ReplaceMode: keyword('Which matches are removed or replaced.', REPLACE_MODES, 'All'),
    },
    checkOperation,
  );
  return list(description, operation);
}

function* checkOperation(operation: BoundNode): Generator<Diagnostic> {
  yield* missing(operation, 'A text operation', 'Operation', PATCH_IGNORED);
  yield* missing(operation, 'A text operation', 'Target', PATCH_IGNORED);
  const name = keywordOf(rawText(operation.field('Operation')), OPERATIONS);
  if (name !== 'RemoveDelimited' && name !== 'ReplaceDelimited') return;
  yield* missing(operation, name, 'Search', PATCH_IGNORED);
  // A space is a delimiter too.
  if (rawText(operation.field('Delimiter')) === '') yield* missing(operation, name, 'Delimiter', PATCH_IGNORED);
}

export const DATA_TEXT_OPERATIONS = textOperations('Changes a part of a text, and keeps what others have put there.', {
  Entries: ['key'],
  Fields: ['key', 'field'],
});

export const MAP_TEXT_OPERATIONS = textOperations(
  'Changes a part of a map property, and keeps what others have put there.',
  { MapProperties: ['name'] },
);
