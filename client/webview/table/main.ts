// Ties the keys, the clipboard and the focus to the page.

import type { FromPage, ToPage } from '../../src/translator/tableMessages';
import { toClipboard } from './clipboard';
import { belongsToInputMethod, chordOf, type Keys, typesText } from './keys';
import { Page } from './page';

declare function acquireVsCodeApi(): { postMessage(message: FromPage): void };

const host = acquireVsCodeApi();
const page = new Page((message) => host.postMessage(message));
const { editor, grid, model, toolbar } = page;

const ANYWHERE: Keys = {
  'Ctrl+Enter': () => page.next(),
  'Ctrl+Shift+Enter': () => page.accept(),
  'Ctrl+s': () => page.save(),
  'Ctrl+f': () => toolbar.search.focus(),
};
const HISTORY: Keys = {
  'Ctrl+z': () => page.travel('undo'),
  'Ctrl+y': () => page.travel('redo'),
  'Ctrl+Shift+z': () => page.travel('redo'),
};
const UP_AND_DOWN: Keys = { ArrowUp: () => page.move(-1), ArrowDown: () => page.move(1) };
const IN_TABLE: Keys = {
  Tab: () => page.tab(1),
  'Shift+Tab': () => page.tab(-1),
  F2: () => page.edit(),
  // VS Code would do this a moment later, when it selects the next characters too.
  'Ctrl+a': () => editor.selectAll(),
};
const IN_EDIT: Keys = {
  ...IN_TABLE,
  Enter: () => page.enter(),
  'Shift+Enter': () => editor.breakLine(),
  'Alt+Enter': () => editor.breakLine(),
  Escape: () => page.cancel(),
};
const ON_CELL: Keys = {
  ...IN_TABLE,
  ...HISTORY,
  ...UP_AND_DOWN,
  ArrowLeft: () => page.move(0, -1),
  ArrowRight: () => page.move(0, 1),
  PageUp: () => page.move(-grid.rowsInView),
  PageDown: () => page.move(grid.rowsInView),
  Home: () => page.move(-Infinity),
  End: () => page.move(Infinity),
  'Ctrl+Home': () => page.move(-Infinity),
  'Ctrl+End': () => page.move(Infinity),
  Enter: () => page.edit(),
  'Alt+Enter': () => page.edit(),
  'Shift+Enter': () => page.move(-1),
};
const IN_SEARCH: Keys = { Enter: () => editor.focus(), ArrowDown: () => editor.focus() };

function keysAt(target: EventTarget | null): Keys {
  if (target === toolbar.search) return IN_SEARCH;
  if (target !== editor.box) return HISTORY;
  if (!editor.isOpen) return ON_CELL;
  const keys = { ...IN_EDIT };
  if (editor.isQuickEntry) Object.assign(keys, UP_AND_DOWN);
  if (!editor.hasTyping) return { ...keys, ...HISTORY };
  // With all typing undone, the browser's next undo would reach into the search box.
  if (editor.text === model.cell?.text) keys['Ctrl+z'] = () => page.cancel();
  return keys;
}

document.body.addEventListener('keydown', (event) => {
  // A character typed on a button or on the preview is meant for the cell. It goes where the focus is after this event.
  if (event.target !== toolbar.search && typesText(event)) editor.focus();
  if (belongsToInputMethod(event)) {
    event.stopPropagation();
    return;
  }
  // A key such as Shift+Left may have changed the unseen selection.
  if (!editor.isOpen && document.activeElement === editor.box) editor.selectAll();

  const chord = chordOf(event);
  const action = keysAt(event.target)[chord] ?? ANYWHERE[chord];
  // VS Code does not get to see these. Within a text, undo is the browser's.
  if (action ?? HISTORY[chord]) event.stopPropagation();
  if (!action) return;
  event.preventDefault();
  action();
});

// The Edit menu's Undo and Redo, which must not bring the typing of another cell into this one.
editor.box.addEventListener('beforeinput', (event) => {
  if (editor.isOpen || !event.inputType.startsWith('history')) return;
  event.preventDefault();
  page.travel(event.inputType === 'historyUndo' ? 'undo' : 'redo');
});
editor.box.addEventListener('copy', (event) => {
  if (editor.isOpen) return;
  event.preventDefault();
  event.clipboardData?.setData('text/plain', toClipboard(model.cell?.text ?? ''));
});
editor.box.addEventListener('paste', (event) => {
  if (editor.isOpen) return;
  event.preventDefault();
  page.paste(event.clipboardData?.getData('text/plain') ?? '');
});

// After a look at a dictionary or at the English text, typing goes on where it stopped, and does not replace the cell.
editor.box.addEventListener('blur', () => page.keepTyping());
window.addEventListener('focus', () => {
  if (document.activeElement === document.body) editor.focus();
});
window.addEventListener('message', ({ data }: MessageEvent<ToPage>) => page.receive(data));

host.postMessage({ kind: 'ready' });
document.body.append(...page.parts);
page.draw();
editor.focus();
