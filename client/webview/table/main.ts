import type { FromPage, ToPage } from '../../src/translator/tableMessages';
import { Details } from './details';
import { Grid } from './grid';
import { Model } from './model';
import { Toolbar } from './toolbar';

declare function acquireVsCodeApi(): { postMessage(message: FromPage): void };

const host = acquireVsCodeApi();
const model = new Model();
const details = new Details();
const grid = new Grid(model, (row, column) => {
  commit();
  model.moveTo(row, column);
  startEditing();
});
const toolbar = new Toolbar({
  narrow(query, filter) {
    model.narrow(query, filter);
    showCursor();
  },
  chooseLocales: (locales) => host.postMessage({ kind: 'locales', locales }),
  next,
  accept,
  save,
});
const { editor } = grid;
/** Answers can overtake each other, and only that to the last question counts. */
let turn = 0;
/** What the editor started with. Only a change from it is written, whatever the files have done meanwhile. */
let original = '';

function draw(): void {
  grid.draw();
  toolbar.draw(model);
  details.showBase(model.baseText);
  const { address, cell } = model;
  const text = editor.hidden ? cell?.text : editor.value;
  turn++;
  if (address && text) host.postMessage({ kind: 'try', turn, ...address, text });
  else details.showTrial({ previews: [], problems: [] });
}

function showCursor(): void {
  grid.revealCursor();
  draw();
}

function startEditing(text = model.cell?.text): void {
  if (text === undefined) return;
  editor.value = model.cell?.text ?? '';
  original = editor.value;
  Object.assign(editor, { value: text, hidden: false });
  showCursor();
  editor.focus();
}

function stopEditing(): void {
  const hadFocus = document.activeElement === editor;
  editor.hidden = true;
  if (hadFocus) grid.root.focus();
  draw();
}

/** An emptied cell changes nothing, since an empty translation would hide the English text. */
function commit(): void {
  const { address } = model;
  if (editor.hidden) return;
  if (address && editor.value !== '' && editor.value !== original) {
    host.postMessage({ kind: 'set', ...address, text: editor.value });
    model.assume({ text: editor.value, status: 'done' });
  }
  stopEditing();
}

function next(): void {
  commit();
  if (model.moveToNextWork()) startEditing();
}

function accept(): void {
  const { address, cell } = model;
  if (address && cell?.status === 'stale') host.postMessage({ kind: 'accept', ...address });
}

function save(): void {
  commit();
  host.postMessage({ kind: 'save' });
}

function move(rows: number, columns = 0): void {
  commit();
  model.moveTo(model.row + rows, model.column + columns);
  showCursor();
}

type Keys = Partial<Record<string, () => void>>;
const ANYWHERE: Keys = { 'Ctrl+Enter': next, 'Ctrl+s': save, 'Ctrl+f': () => toolbar.search.focus() };
const IN_SEARCH: Keys = { Enter: () => grid.root.focus(), ArrowDown: () => grid.root.focus() };
const IN_EDITOR: Keys = { Enter: () => move(1), Escape: stopEditing };
const IN_GRID: Keys = {
  ArrowUp: () => move(-1),
  ArrowDown: () => move(1),
  ArrowLeft: () => move(0, -1),
  ArrowRight: () => move(0, 1),
  PageUp: () => move(-grid.rowsInView),
  PageDown: () => move(grid.rowsInView),
  Home: () => move(-Infinity),
  End: () => move(Infinity),
  Enter: () => startEditing(),
  F2: () => startEditing(),
  a: accept,
  'Ctrl+z': () => host.postMessage({ kind: 'undo' }),
};

document.body.addEventListener('keydown', (event) => {
  const chord = (event.ctrlKey || event.metaKey ? 'Ctrl+' : '') + (event.shiftKey ? 'Shift+' : '') + event.key;
  const keys =
    event.target === editor
      ? IN_EDITOR
      : event.target === grid.root
        ? IN_GRID
        : event.target === toolbar.search
          ? IN_SEARCH
          : {};
  // An input method uses Enter to choose its characters.
  const action = event.isComposing ? undefined : (keys[chord] ?? ANYWHERE[chord]);
  if (!action) return;
  event.preventDefault();
  event.stopPropagation();
  action();
});
editor.addEventListener('input', draw);
editor.addEventListener('blur', commit);

window.addEventListener('message', ({ data: message }: MessageEvent<ToPage>) => {
  if (message.kind === 'trial') {
    if (message.turn === turn)
      details.showTrial(message.trial, model.cell?.status === 'stale' ? model.cell.note : undefined);
  } else if (message.kind === 'table') {
    const before = JSON.stringify(model.address);
    model.update(message.table);
    // The key that was being edited is gone, and its text must not land on another.
    if (JSON.stringify(model.address) !== before) editor.hidden = true;
    draw();
  } else {
    commit();
    model.goTo(message);
    model.assume({ text: '', status: 'faulty' });
    startEditing(message.text);
    turn++;
    details.showTrial({ previews: [], problems: [{ severity: 'error', message: message.reason }] });
  }
});

document.body.append(toolbar.root, grid.root, details.root);
grid.root.focus();
host.postMessage({ kind: 'ready' });
