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
    // Drawing the same content again would make a screen reader repeat it.
    const content = JSON.stringify([unwritten, remark]);
    if (content === this.drawn) return;
    this.drawn = content;
    this.root.replaceChildren(...unwritten.map((text) => this.lineFor(text)));
    if (remark !== undefined) this.root.prepend(element('p', { className: 'warning' }, remark));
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
