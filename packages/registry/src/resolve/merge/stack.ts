import { flatten, type Node } from "../../nodes/node.js";

/** What the layers say of one key, lowest first. An overlay's nodes lie on the stack beneath, which is shared. */
export interface Stack {
  readonly nodes: readonly Node[];
  readonly below?: Stack | undefined;
}

export function nodesIn(stack: Stack | undefined): readonly Node[] {
  if (!stack?.below) return stack?.nodes ?? [];
  const parts: (readonly Node[])[] = [];
  for (let part: Stack | undefined = stack; part; part = part.below) parts.push(part.nodes);
  return parts.reverse().flat();
}

/** The highest node that passes the test. */
export function highestIn(stack: Stack | undefined, test: (node: Node) => boolean): Node | undefined {
  for (let part = stack; part; part = part.below) {
    const found = flatten(part.nodes).findLast(test);
    if (found) return found;
  }
  return undefined;
}

/** Takes the nodes of a stack from the top, and last the model's default. It goes no deeper than it is asked to. */
export class Descent {
  #nodes: Node[] = [];
  #below: Stack | undefined;
  #preset: Node | undefined;
  /** From this index up, `#nodes` holds what the node at hand extends. */
  #floor = Infinity;

  constructor(stack: Stack | undefined, preset: Node | undefined) {
    this.#below = stack;
    this.#preset = preset;
  }

  next(): Node | undefined {
    while (this.#nodes.length === 0 && this.#below) {
      this.#nodes = this.#below.nodes.slice();
      this.#below = this.#below.below;
      this.#floor = Infinity;
    }
    if (this.#nodes.length > 0) return this.#nodes.pop();
    const preset = this.#preset;
    this.#preset = undefined;
    return preset;
  }

  /** Puts the parts of a `Layers` on top. */
  open(parts: readonly Node[]): void {
    this.#floor = Math.min(this.#floor, this.#nodes.length);
    for (const part of parts) this.#nodes.push(part);
  }

  /** Drops all that is left. */
  end(): void {
    this.#nodes = [];
    this.#below = this.#preset = undefined;
  }

  /** Drops all but what the node at hand extends. */
  endAfterExtended(): void {
    const extended = this.#nodes.slice(this.#floor);
    this.end();
    this.#nodes = extended;
    this.#floor = 0;
  }

  /** The highest node that is left and passes the test. */
  find(test: (node: Node) => boolean): Node | undefined {
    const found = highestIn({ nodes: this.#nodes, below: this.#below }, test);
    return found ?? (this.#preset && test(this.#preset) ? this.#preset : undefined);
  }
}
