/** Whether something holds in a build. `maybe`: that depends on the configuration, or on the machine. */
export type Certainty = 'yes' | 'maybe' | 'no';

export interface Value {
  readonly text: string;
  readonly isCertain: boolean;
}

/** A property that is defined by itself can double with each line. */
const MAX_VALUE_LENGTH = 20_000;

const PROPERTY = /\$\(([\w-]+)\)/g;
const COMPARISON = /^\s*('[^']*'|[\w$().]+)\s*([=!])=\s*('[^']*'|[\w$().]+)\s*$/;

export function both(a: Certainty, b: Certainty): Certainty {
  if (a === 'no' || b === 'no') return 'no';
  return a === 'yes' && b === 'yes' ? 'yes' : 'maybe';
}

/** The properties of a project. One that it does not set is unknown, since the environment may. */
export class Properties {
  private readonly values = new Map<string, Value>();

  get(name: string): Value | undefined {
    return this.values.get(name.toLowerCase());
  }

  set(name: string, text: string, isCertain = true): void {
    this.values.set(name.toLowerCase(), { text, isCertain });
  }

  /** As the project does it. Of values that depend on a condition, the first stands for all. */
  assign(name: string, written: string, certainty: Certainty): void {
    const { text, isCertain } = this.expand(written);
    if (certainty === 'yes') this.set(name, text, isCertain);
    else if (certainty === 'maybe') this.set(name, this.get(name)?.text ?? text, false);
  }

  /** What is unknown stays as it is written. */
  expand(written: string): Value {
    const used: Value[] = [];
    let length = written.length;
    const text = written.replace(PROPERTY, (reference, name: string) => {
      const value = this.get(name);
      length += value?.text.length ?? 0;
      if (!value || length > MAX_VALUE_LENGTH) return reference;
      used.push(value);
      return value.text;
    });
    return { text, isCertain: used.every((value) => value.isCertain) && isResolved(text) };
  }

  /** Only a plain truth value, and one comparison of known values, are decided. */
  holds(condition: string | undefined): Certainty {
    const written = condition?.trim() ?? '';
    if (written === '') return 'yes';
    const [, left = written, operator = '=', right = 'true'] = COMPARISON.exec(written) ?? [];
    const [first, second] = [this.operand(left), this.operand(right)];
    if (first === undefined || second === undefined) return 'maybe';
    if (left === written && first !== 'true' && first !== 'false') return 'maybe';
    return (first === second) === (operator === '=') ? 'yes' : 'no';
  }

  private operand(written: string): string | undefined {
    const { text, isCertain } = this.expand(written.replace(/^'|'$/g, ''));
    return isCertain ? text.toLowerCase() : undefined;
  }
}

/** Whether no property or list of items is left in a text. */
export const isResolved = (text: string): boolean => !/[$@]\(/.test(text);
