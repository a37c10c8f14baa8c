import type { Trial } from '../../../server/src/lsp/translatorContract';
import { element } from '../dom';

type Run = Trial['previews'][number][number];

/** The full English text, what the game will show, and what is wrong. */
export class Details {
  private readonly base = element('div', { className: 'text' });
  private readonly preview = element('div', { className: 'text preview' });
  private readonly problems = element('div', { className: 'problems', role: 'status' });
  readonly root = element(
    'section',
    { className: 'details' },
    element('div', {}, element('h2', {}, 'English'), this.base, this.problems),
    element('div', {}, element('h2', {}, 'In the game'), this.preview),
  );

  showBase(text: string): void {
    this.base.textContent = text;
  }

  showTrial({ previews, problems }: Trial, note?: string): void {
    this.preview.replaceChildren(...previews.map((runs) => element('p', {}, ...runs.map(spanOf))));
    const lines = problems.map(({ severity, message }) => element('p', { className: severity }, message));
    const isNoteNew = note !== undefined && !problems.some(({ message }) => message === note);
    if (isNoteNew) lines.push(element('p', { className: 'info' }, note));
    this.problems.replaceChildren(...lines);
  }
}

function spanOf({ text, colour, isBold, isItalic, isUnderlined }: Run): HTMLElement {
  const span = element('span', {}, text);
  if (colour) span.style.color = `#${colour}`;
  if (isBold) span.style.fontWeight = 'bold';
  if (isItalic) span.style.fontStyle = 'italic';
  if (isUnderlined) span.style.textDecoration = 'underline';
  return span;
}
