/** Whether something holds in a build. `maybe`: that depends on the configuration, or on the machine. */
export type Certainty = 'yes' | 'maybe' | 'no';

export interface PropertyValue {
  readonly text: string;
  readonly isCertain: boolean;
}

/** A property that is defined by itself can double with each line. */
const MAX_VALUE_LENGTH = 20_000;

const PROPERTY = /\$\(([\w-]+)\)/g;
const COMPARISON = /^\s*('[^']*'|[\w$().]+)\s*([=!])=\s*('[^']*'|[\w$().]+)\s*$/;

/** Whether two things both hold. */
export function both(a: Certainty, b: Certainty): Certainty {
  if (a === 'no' || b === 'no') return 'no';
  if (a === 'yes' && b === 'yes') return 'yes';
  return 'maybe';
}

/**
 * The properties of a project. A property that the project does not set is unknown, since the environment may set it.
 * Source: Microsoft's documentation, "How MSBuild builds projects", Evaluate environment variables.
 */
export class Properties {
  private readonly values = new Map<string, PropertyValue>();

  get(name: string): PropertyValue | undefined {
    return this.values.get(name.toLowerCase());
  }

  set(name: string, text: string, isCertain = true): void {
    this.values.set(name.toLowerCase(), { text, isCertain });
  }

  /** Applies one line of a `PropertyGroup`. Of several values that depend on a condition, the first stands for all. */
  assign(name: string, written: string, certainty: Certainty): void {
    const { text, isCertain } = this.expand(written);
    if (certainty === 'yes') this.set(name, text, isCertain);
    else if (certainty === 'maybe') this.set(name, this.get(name)?.text ?? text, false);
  }

  /** Replaces each `$(Name)` by its value. An unknown property stays as it is written. */
  expand(written: string): PropertyValue {
    const used: PropertyValue[] = [];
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

  /**
   * Decides a condition that is a plain truth value or one comparison of known values. Any other may hold.
   * Source: Microsoft's documentation, "MSBuild conditions".
   */
  holds(condition: string | undefined): Certainty {
    const written = condition?.trim() ?? '';
    if (written === '') return 'yes';

    const comparison = COMPARISON.exec(written);
    if (!comparison) return this.truthOf(written);

    const [, writtenLeft = '', operator, writtenRight = ''] = comparison;
    const left = this.operand(writtenLeft);
    const right = this.operand(writtenRight);
    if (left === undefined || right === undefined) return 'maybe';

    const areEqual = left === right;
    const wantsEqual = operator === '=';
    return areEqual === wantsEqual ? 'yes' : 'no';
  }

  private truthOf(written: string): Certainty {
    const value = this.operand(written);
    if (value === 'true') return 'yes';
    if (value === 'false') return 'no';
    return 'maybe';
  }

  /** The value of one side of a comparison, if it is known. Comparisons ignore letter case. */
  private operand(written: string): string | undefined {
    const { text, isCertain } = this.expand(written.replace(/^'|'$/g, ''));
    if (!isCertain) return undefined;
    return text.toLowerCase();
  }
}

/** Whether a text has no `$(Property)` or `@(Items)` left in it. */
export const isResolved = (text: string): boolean => !/[$@]\(/.test(text);
