// The parts of the table that need no browser. test/editor/tableTyping.ts types in the real one.

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyPatch, inverseOf, patchOf } from '../../client/src/translator/patch';
import { Changes } from '../../client/webview/table/changes';
import { fromClipboard, toClipboard } from '../../client/webview/table/clipboard';
import { SEEDED } from '../support/cases';

describe('a patch', () => {
  const lines = (...all) => `${all.join('\n')}\n`;
  const undo = inverseOf(patchOf(lines(...'abcdefg'), lines(...'abcXefg')));

  test('leads from one text to the other and back', () => {
    const text = fc.string({ unit: fc.constantFrom('a', 'b', '\n', '\r\n', '🍐', '🍎'), maxLength: 30 });
    fc.assert(
      fc.property(text, text, text, text, (head, old, fresh, tail) => {
        const [before, after] = [head + old + tail, head + fresh + tail];
        const patch = patchOf(before, after);
        expect(applyPatch(before, patch)).toBe(after);
        expect(applyPatch(after, inverseOf(patch))).toBe(before);
      }),
      SEEDED,
    );
  });

  test('spares what was changed elsewhere in the file', () => {
    expect(applyPatch(lines('new', ...'abcXefG'), undo)).toBe(lines('new', ...'abcdefG'));
  });

  test('is refused where its lines have changed, or stand twice', () => {
    expect(applyPatch(lines(...'abcYefgX'), undo)).toBeUndefined();
    expect(applyPatch(lines(...'-abcXefgabcXefg'), undo)).toBeUndefined();
  });
});

describe('the clipboard', () => {
  test.each([
    ['a', [['a']]],
    ['a\r\n\r\nb\r\n', [['a'], [''], ['b']]],
    ['a\t\tb', [['a', '', 'b']]],
    ['"a\n""b"""\tc', [['a\n"b"', 'c']]],
    ['"Hello"\n"Well," she said', [['"Hello"'], ['"Well," she said']]],
  ])('%j is read as cells', (text, cells) => expect(fromClipboard(text)).toEqual(cells));

  test('gives back the cell that was copied', () => {
    const text = fc.string({ unit: fc.constantFrom(...'a"\t\n '), maxLength: 8 });
    fc.assert(
      fc.property(text, (it) => void expect(fromClipboard(toClipboard(it))).toEqual([[it]])),
      SEEDED,
    );
  });
});

describe('a committed text', () => {
  const address = { key: 'tea', locale: 'de' };
  function typed(...texts) {
    const changes = new Changes(() => undefined);
    for (const text of texts) changes.set([{ ...address, text, before: { text: '', status: 'missing' } }]);
    return changes;
  }

  test('outlasts a table from before it was written', () => {
    const changes = typed('Te', 'Tee');
    changes.settle(1);
    expect(changes.cellAt(address)?.text).toBe('Tee');
    changes.settle(2);
    expect(changes.cellAt(address)).toBeUndefined();
  });

  test('outlasts every table if it is refused', () => {
    const changes = typed('Tee');
    changes.refuse(1, { ...address, text: 'Tee', reason: 'No.' });
    changes.settle(1);
    expect(changes.cellAt(address)).toEqual({ text: 'Tee', status: 'unwritten', note: 'No.' });
  });

  test('is not replaced by the refusal of an earlier one', () => {
    const changes = typed('Te', 'Tee');
    changes.refuse(1, { ...address, text: 'Te', reason: 'No.' });
    expect(changes.cellAt(address)?.text).toBe('Tee');
  });
});
