import { element } from '../dom';

export type Keys = Partial<Record<string, () => void>>;

/** The key code of every key that an input method takes. */
const TAKEN_BY_INPUT_METHOD = 229;

/** Safari ends a composition before it reports the Enter that confirmed it. */
export const belongsToInputMethod = (event: KeyboardEvent): boolean =>
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- No other field tells in Safari.
  event.isComposing || event.keyCode === TAKEN_BY_INPUT_METHOD;

/** Names a key press, as in `Ctrl+Shift+z`. Cmd counts as Ctrl. */
export function chordOf({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  let modifiers = '';
  if (ctrlKey || metaKey) modifiers += 'Ctrl+';
  if (altKey) modifiers += 'Alt+';
  if (shiftKey) modifiers += 'Shift+';
  if (key.length > 1) return modifiers + key;
  // On a Russian or Greek keyboard, a shortcut goes by the key's place.
  const isOtherScript = key > '\x7f' && code.startsWith('Key');
  const letter = isOtherScript ? code.slice('Key'.length) : key;
  return modifiers + letter.toLowerCase();
}

export function typesText(event: KeyboardEvent): boolean {
  const isShortcut = (event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph');
  return !isShortcut && /^(\S|Dead|Process)$/u.test(event.key);
}

const ON_CELL = {
  Type: 'to replace',
  'Enter or F2': 'edit',
  Tab: 'next cell',
  'Ctrl+Enter': 'next to do',
  'Ctrl+Z': 'undo',
  'Ctrl+Y': 'redo',
  'Ctrl+S': 'save',
  'Ctrl+F': 'search',
};
const IN_EDIT = {
  Enter: 'keep, go down',
  Tab: 'keep, next cell',
  'Shift+Enter': 'new line',
  Esc: 'cancel',
  'Ctrl+Enter': 'next to do',
  'Ctrl+S': 'save',
};

/** The line that names the keys. */
export class KeyLine {
  readonly root = element('p', { className: 'keys' });

  draw(isEditing: boolean): void {
    const control = navigator.userAgent.includes('Macintosh') ? 'Cmd' : 'Ctrl';
    const hints = Object.entries(isEditing ? IN_EDIT : ON_CELL).map(([keys, effect]) =>
      element('span', {}, element('b', {}, keys.replace('Ctrl', control)), ` ${effect} `),
    );
    this.root.replaceChildren(...hints);
    this.root.title = this.root.textContent;
  }
}
