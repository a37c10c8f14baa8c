import { getOrAdd } from '../text/collections';
import { isWithin } from '../text/paths';
import { type Input, input, untracked } from './query';

/** The answers to one question about paths, such as "what is in this folder?". Each is kept until it is refreshed. */
export class InputsByPath<Answer> {
  private readonly inputs = new Map<string, Input<Answer>>();

  constructor(
    private readonly ask: (path: string) => Answer,
    private readonly equals: (before: Answer, after: Answer) => boolean = Object.is,
  ) {}

  get(path: string): Answer {
    return getOrAdd(this.inputs, path, () => input(untracked(() => this.ask(path)))).get();
  }

  has(path: string): boolean {
    return this.inputs.has(path);
  }

  /** The paths that have been asked about. */
  paths(): string[] {
    return [...this.inputs.keys()];
  }

  pathsWithin(folder: string): string[] {
    return this.paths().filter((path) => isWithin(folder, path));
  }

  /** Asks again, if the path has been asked about before. Says whether the answer has changed. */
  refresh(path: string): boolean {
    const known = this.inputs.get(path);
    if (!known) return false;
    return untracked(() => {
      const answer = this.ask(path);
      if (this.equals(known.get(), answer)) return false;
      known.set(answer);
      return true;
    });
  }
}
