import { lastNameOf, type Using } from '../../syntax/csharp/outline/declarations';
import { outlineOf } from '../../syntax/csharp/outline/outline';
import { append } from '../../text/collections';
import type { SourceFile } from '../../text/sourceFile';

/** The position of a file in its program, and that of a type in the file. */
export interface Address {
  readonly file: number;
  readonly type: number;
}

/**
 * Where a program's types are declared. It holds no declarations, and so outlasts the edits that leave their heads
 * alone.
 */
export class TypeIndex {
  readonly byName = new Map<string, Address[]>();
  /** Types by the last name of their first base, as it is written. */
  readonly byBase = new Map<string, Address[]>();
  /** Types by the last name of each of their other bases, which are interfaces. */
  readonly byInterface = new Map<string, Address[]>();
  /** Static and partial types: the only ones that can have extension methods. */
  readonly maybeStatic: Address[] = [];
  readonly globalUsings: Using[] = [];
  readonly aliases: Using[] = [];

  constructor(files: readonly SourceFile[]) {
    files.forEach((source, file) => {
      const { types, specialUsings } = outlineOf(source);
      types.forEach(({ name, bases, modifiers }, type) => {
        const address = { file, type };
        append(this.byName, name, address);
        if (bases[0] !== undefined) append(this.byBase, lastNameOf(bases[0]), address);
        for (const base of bases.slice(1)) append(this.byInterface, lastNameOf(base), address);
        if (modifiers.includes('static') || modifiers.includes('partial')) this.maybeStatic.push(address);
      });
      for (const using of specialUsings) {
        if (using.isGlobal) this.globalUsings.push(using);
        if (using.alias !== undefined) this.aliases.push(using);
      }
    });
  }
}
