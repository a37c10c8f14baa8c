// What is known at one point of a script: where the event is, and who is on stage.

import type { BoundNode } from '../../../../schema/boundNode';
import type { Format } from '../../../../schema/formats';
import type { EmbeddedText } from '../../../../symbols/embeddedText';
import { ANY_KEY, type KeyPattern } from '../../../../symbols/pattern';
import type { ArgumentFormat } from '../argumentTypes';

export class Scene {
  /** Whether `actors` is everyone. A branch takes over the actors of whichever event leads to it. */
  knowsAllActors = false;
  /** By name, whether each is made from a sprite sheet and so is no NPC. */
  readonly actors = new Map<string, { readonly isTemporary: boolean }>();

  constructor(
    /** The value that holds the script. Absent for a script in a translation, of which only the form is checked. */
    readonly node: BoundNode | undefined,
    /** Absent at a festival, whose branches are in its own data. */
    public location: KeyPattern | undefined,
  ) {}

  addActor(name: EmbeddedText, isTemporary: boolean): void {
    const { value } = name;
    if (value === undefined) this.knowsAllActors = false;
    else this.actors.set(value, { isTemporary });
  }

  moveTo(location: KeyPattern): void {
    if (this.location) this.location = location;
  }

  /** After a command that cannot be seen into, anyone may be on stage and the event may be anywhere. */
  forget(): void {
    this.knowsAllActors = false;
    this.moveTo(ANY_KEY);
  }
}

/** A format for an argument of an event command. */
export function inScene(format: Format): ArgumentFormat<Scene> {
  return (source, out, { node }) => {
    if (node) format(source, out, node);
  };
}
