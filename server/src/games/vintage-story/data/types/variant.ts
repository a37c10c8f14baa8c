import type { KeyPattern } from '../../../../symbols/pattern';
import { entriesOf, field, isObject, type Json, merged } from '../json';
import type { CodePatterns } from '../../formats/codePatterns';
import type { TypeDefinition } from './definition';

/** The value of a field that depends on a pattern which is not understood. */
export const UNKNOWN_VALUE: Json = new Map();

/** One block, item or entity that a type makes. */
export class Variant {
  constructor(
    readonly type: TypeDefinition,
    /** Without the domain, and with a hole for each state that is not at hand. */
    readonly code: KeyPattern,
    /** The same with an example in each hole. */
    readonly sample: string,
    private readonly states: readonly { readonly group: string; readonly text: string }[],
    private readonly patterns: CodePatterns,
  ) {}

  /** The value that some names lead to, one below the other. */
  valueAt(...names: string[]): Json | undefined {
    return names.reduce<Json | undefined>((object, name) => this.fieldOf(object, name), this.type.fields);
  }

  /** With `…ByType` resolved (vsessentialsmod Loading/RegistryObjectType.cs, solveByType). */
  fieldOf(object: Json | undefined, name: string): Json | undefined {
    if (object === UNKNOWN_VALUE) return UNKNOWN_VALUE;
    const plain = field(object, name);
    for (const [pattern, value] of entriesOf(field(object, `${name}ByType`))) {
      const isChosen = this.patterns.matches(pattern, this.sample);
      if (isChosen === undefined) return UNKNOWN_VALUE;
      if (isChosen) return isObject(plain) ? merged(plain, value, 'append') : value;
    }
    return plain;
  }

  /** Puts its states in place of `{group}` (vsapi Common/Registry/RegistryObject.cs, FillPlaceHolder). */
  fill(text: string): string {
    return text.replace(/\{([^{}]*)\}/g, (placeholder, names: string) => {
      const state = this.states.find(({ group }) => names.split('|').includes(group));
      return state?.text ?? placeholder;
    });
  }

  matches(pattern: string): boolean {
    return this.patterns.matches(this.fill(pattern), this.sample) ?? false;
  }
}
