import { element } from '../dom';
import type { Unwritten } from './changes';

export interface NoticeActions {
  retry(text: Unwritten): void;
  discard(text: Unwritten): void;
}

/** What did not happen, and why. It never takes the focus: the user may be typing rows further on. */
export class Notices {
  readonly root = element('section', { className: 'notices', role: 'alert' });
  private drawn = '';

  constructor(private readonly actions: NoticeActions) {}

  draw(unwritten: readonly Unwritten[], remark: string | undefined): void {
    // A screen reader would read it out at every drawing.
    const content = JSON.stringify([unwritten, remark]);
    if (content === this.drawn) return;
    this.drawn = content;
    const remarks = remark === undefined ? [] : [element('p', { className: 'warning' }, remark)];
    this.root.replaceChildren(...remarks, ...unwritten.map((text) => this.lineFor(text)));
  }

  private lineFor(text: Unwritten): HTMLElement {
    return element(
      'p',
      {},
      element('span', { className: 'error' }, `${text.key} (${text.locale}) is not written. ${text.reason}`),
      element('q', {}, text.text),
      element('button', { onclick: () => this.actions.retry(text) }, 'Try again'),
      element('button', { onclick: () => this.actions.discard(text) }, 'Discard'),
    );
  }
}
