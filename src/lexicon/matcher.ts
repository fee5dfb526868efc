// Aho-Corasick over units, run backwards: one pass gives the longest phrase that starts at each place.

export interface Phrase<Value> {
  /** In units. */
  length: number;
  value: Value;
}

interface State<Value> {
  /** Most states have one way on, which is kept without a map. */
  unit: string | undefined;
  only: State<Value> | undefined;
  others: Map<string, State<Value>> | undefined;
  fallback: State<Value> | undefined;
  longest: Phrase<Value> | undefined;
}

function newState<Value>(): State<Value> {
  return { unit: undefined, only: undefined, others: undefined, fallback: undefined, longest: undefined };
}

function follow<Value>(state: State<Value>, unit: string): State<Value> | undefined {
  return state.unit === unit ? state.only : state.others?.get(unit);
}

export class PhraseMatcher<Value> {
  private readonly root: State<Value> = newState();

  constructor(phrases: Iterable<readonly [units: readonly string[], value: Value]>) {
    for (const [units, value] of phrases) this.add(units, value);
    this.link();
  }

  /** For each unit, the longest phrase that starts there. */
  longestAtEach(units: readonly string[]): (Phrase<Value> | undefined)[] {
    const found = new Array<Phrase<Value> | undefined>(units.length);
    let state = this.root;
    for (let index = units.length - 1; index >= 0; index--) {
      state = this.step(state, units[index] ?? "");
      found[index] = state.longest;
    }
    return found;
  }

  private add(units: readonly string[], value: Value): void {
    let state = this.root;
    for (const unit of units.toReversed()) {
      let next = follow(state, unit);
      if (!next) {
        next = newState();
        if (state.only) {
          state.others ??= new Map();
          state.others.set(unit, next);
        } else {
          state.unit = unit;
          state.only = next;
        }
      }
      state = next;
    }
    state.longest ??= { length: units.length, value };
  }

  private link(): void {
    const queue = [this.root];
    const visit = (parent: State<Value>, unit: string, state: State<Value>): void => {
      state.fallback = this.step(parent.fallback, unit);
      state.longest ??= state.fallback.longest;
      queue.push(state);
    };
    for (const parent of queue) {
      if (parent.only) visit(parent, parent.unit ?? "", parent.only);
      if (parent.others) for (const [unit, state] of parent.others) visit(parent, unit, state);
    }
  }

  private step(from: State<Value> | undefined, unit: string): State<Value> {
    for (let state = from; state; state = state.fallback) {
      const next = follow(state, unit);
      if (next) return next;
    }
    return this.root;
  }
}
