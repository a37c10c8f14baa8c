import { element } from '../dom';
import { canAccept, type Filter, type Model } from './model';

export interface ToolbarActions {
  narrow(query: string, filter: Filter): void;
  chooseLocales(locales: string[]): void;
  next(): void;
  accept(): void;
  save(): void;
  /** After a choice with the mouse, the next keys are meant for the cell. */
  backToCell(): void;
}

const FILTERS: Record<Filter, string> = {
  all: 'All',
  work: 'Needs work',
  missing: 'Missing',
  stale: 'Stale',
  faulty: 'Faulty',
};

export class Toolbar {
  readonly search = element('input', {
    type: 'search',
    placeholder: 'Search keys and texts',
    ariaLabel: 'Search keys and texts',
  });
  readonly root: HTMLElement;
  private readonly locales = element('div', { className: 'locales', role: 'group', ariaLabel: 'Languages' });
  private readonly count = element('span', { className: 'count', role: 'status' });
  private readonly accept: HTMLButtonElement;

  constructor(private readonly actions: ToolbarActions) {
    const filter = element(
      'select',
      { ariaLabel: 'Filter' },
      ...Object.entries(FILTERS).map(([value, title]) => element('option', { value }, title)),
    );
    const narrow = (): void => actions.narrow(this.search.value, filter.value as Filter);
    this.search.oninput = narrow;
    filter.onchange = narrow;
    this.accept = element(
      'button',
      { title: 'The translation still fits (Ctrl+Shift+Enter)', onclick: () => actions.accept() },
      'Accept',
    );
    const next = element('button', { title: 'Ctrl+Enter', onclick: () => actions.next() }, 'Next to do');
    const save = element('button', { title: 'Ctrl+S', onclick: () => actions.save() }, 'Save');
    this.root = element('header', {}, this.search, filter, next, this.accept, save, this.count, this.locales);

    let usesMouse = false;
    this.root.addEventListener('pointerdown', () => (usesMouse = true));
    this.root.addEventListener('keydown', () => (usesMouse = false));
    this.root.addEventListener('change', ({ target }) => {
      if (usesMouse && target !== this.search) actions.backToCell();
    });
    // A button leaves the focus, and so an open edit, where it is.
    for (const button of [next, this.accept, save]) button.onmousedown = (event) => event.preventDefault();
  }

  draw({ table: { available, columns, keys }, shown, cell }: Model): void {
    if (available.length > 0) this.count.textContent = `${shown.length} of ${keys.length} texts`;
    else this.count.textContent = 'No translations yet. Run "Modlang: Add Language".';
    this.accept.disabled = !canAccept(cell);

    const drawnLocales = this.boxes().map(({ value }) => value);
    if (drawnLocales.join() !== available.join())
      this.locales.replaceChildren(...available.map((locale) => this.choiceFor(locale)));
    for (const box of this.boxes()) box.checked = columns.some(({ locale }) => locale === box.value);
  }

  private choiceFor(locale: string): HTMLElement {
    const box = element('input', { type: 'checkbox', value: locale, onchange: () => this.reportLocales() });
    return element('label', {}, box, locale);
  }

  private reportLocales(): void {
    const ticked = this.boxes().filter(({ checked }) => checked);
    this.actions.chooseLocales(ticked.map(({ value }) => value));
  }

  private boxes(): HTMLInputElement[] {
    return [...this.locales.querySelectorAll('input')];
  }
}
